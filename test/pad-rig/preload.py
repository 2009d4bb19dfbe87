"""The environment that puts a program on the rig, and the compiled shim that it names."""
import ctypes.util
import hashlib
import os
import platform
import shutil
import subprocess
import tempfile
from pathlib import Path

MAX_PADS = 64  # as in shim.c
SHIM_SOURCE = Path(__file__).resolve().with_name("shim.c")
COMPILER = ["gcc", "-O2", "-shared", "-fPIC", "-fno-delete-null-pointer-checks"]


def missing_packages():
    present = {"gcc": shutil.which("gcc"),
               "libc6-dev": os.path.exists("/usr/include/linux/hidraw.h") and os.path.exists("/usr/include/stdio.h"),
               "umockdev": ctypes.util.find_library("umockdev-preload")}
    return [package for package, found in present.items() if not found]


def in_microseconds(delays_ms):
    return " ".join(str(round(delay_ms * 1000)) for delay_ms in delays_ms)


def prepare_environment(root, args):
    """Returns only the variables to add."""
    shim = root / "shim.so"  # not the cached file, as LD_PRELOAD cannot hold a path with spaces
    install_shim(shim)
    return {"LD_PRELOAD": f"{shim} libumockdev-preload.so.0 {os.environ.get('LD_PRELOAD', '')}".strip(),
            "UMOCKDEV_DIR": str(root),
            "PAD_RIG_WRITE_DELAYS_US": in_microseconds(args.write_delays_ms),
            "PAD_RIG_LISTING_DELAYS_US": in_microseconds(args.listing_delays_ms),
            "PAD_RIG_REFUSES_WRITES": " ".join(str(int(index in args.refuse)) for index in range(len(args.pad)))}


def install_shim(target):
    cached = cached_shim_path()
    if os.access(cached, os.R_OK):
        shutil.copy(cached, target)
        return
    subprocess.run([*COMPILER, "-o", target, SHIM_SOURCE, "-ldl"], check=True)
    try:
        cached.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(dir=cached.parent) as staging:
            os.replace(shutil.copy(target, staging), cached)  # other rigs must never see half a file
    except OSError:
        pass  # without a writable cache, each run compiles its own


def cached_shim_path():
    recipe = repr((COMPILER, platform.machine(), platform.libc_ver())).encode() + SHIM_SOURCE.read_bytes()
    cache = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))
    return cache / "haptic-lab" / f"pad-rig-shim-{hashlib.sha256(recipe).hexdigest()[:16]}.so"
