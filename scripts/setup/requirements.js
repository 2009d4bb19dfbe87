/**
 * Something a Linux system must have, and the Debian package that holds it.
 * @typedef {object} Requirement
 * @property {'library' | 'program' | 'file' | 'font'} kind
 * @property {string} name
 * @property {string} debianPackage
 * @property {boolean} [hasT64Name] Debian 13 and Ubuntu 24.04 add "t64" to the package's name.
 */

const T64 = true;

/**
 * @param {string} name
 * @param {string} debianPackage
 * @returns {Requirement}
 */
function library(name, debianPackage, hasT64Name = false) {
  return { kind: 'library', name, debianPackage, hasT64Name };
}

/** node-hid links libusb even when it talks to hidraw. */
export const HID_REQUIREMENTS = [
  library('libusb-1.0.so.0', 'libusb-1.0-0'),
  library('libudev.so.1', 'libudev1'),
];

/** GTK brings the rest of what Electron links: GLib, Pango, Cairo and the X libraries. */
export const APP_REQUIREMENTS = [
  ...HID_REQUIREMENTS,
  library('libgtk-3.so.0', 'libgtk-3-0', T64),
  library('libatk-1.0.so.0', 'libatk1.0-0', T64),
  library('libatk-bridge-2.0.so.0', 'libatk-bridge2.0-0', T64),
  library('libcups.so.2', 'libcups2', T64),
  library('libasound.so.2', 'libasound2', T64),
  library('libnss3.so', 'libnss3'),
  library('libgbm.so.1', 'libgbm1'),
  library('libdrm.so.2', 'libdrm2'),
  library('libdbus-1.so.3', 'libdbus-1-3'),
  library('libxkbcommon.so.0', 'libxkbcommon0'),
];

/** @type {Requirement[]} */
export const PAD_RIG_REQUIREMENTS = [
  { kind: 'program', name: 'python3', debianPackage: 'python3' },
  { kind: 'program', name: 'gcc', debianPackage: 'gcc' },
  { kind: 'file', name: '/usr/include/stdio.h', debianPackage: 'libc6-dev' },
  { kind: 'file', name: '/usr/include/linux/hidraw.h', debianPackage: 'linux-libc-dev' },
  library('libumockdev-preload.so.0', 'umockdev'),
];

/** @type {Requirement} */
export const FONT = { kind: 'font', name: 'a TrueType or OpenType font', debianPackage: 'fonts-dejavu-core' };

/** @type {Requirement} */
export const XVFB = { kind: 'program', name: 'Xvfb', debianPackage: 'xvfb' };

/**
 * The tests move the virtual display's own pointer with it.
 * @type {Requirement}
 */
export const XDOTOOL = { kind: 'program', name: 'xdotool', debianPackage: 'xdotool' };

/** @type {Requirement} */
export const UNZIP = { kind: 'program', name: 'unzip', debianPackage: 'unzip' };

/** @type {Requirement} */
export const SEVEN_ZIP = { kind: 'program', name: '7za', debianPackage: 'p7zip-full' };

/** @type {Requirement[]} */
export const SOUND_SERVER = [
  { kind: 'program', name: 'pulseaudio', debianPackage: 'pulseaudio' },
  { kind: 'program', name: 'parec', debianPackage: 'pulseaudio-utils' },
];

/** @type {Requirement} */
export const FLAKE8 = { kind: 'file', name: '/usr/bin/flake8', debianPackage: 'flake8' };

/** @type {Requirement} */
export const SDL = { kind: 'program', name: 'sdl2-config', debianPackage: 'libsdl2-dev' };

/**
 * Wine's XInput reaches a pad through SDL, and the compiler builds the one library that Wine lacks.
 * @type {Requirement[]}
 */
export const WINE = [
  { kind: 'program', name: 'wine', debianPackage: 'wine' },
  { kind: 'file', name: '/usr/lib/wine/wine64', debianPackage: 'wine64' },
  { kind: 'program', name: 'x86_64-w64-mingw32-gcc', debianPackage: 'gcc-mingw-w64-x86-64-win32' },
  library('libSDL2-2.0.so.0', 'libsdl2-2.0-0'),
];

/**
 * The tests make sounds and videos with it, and the command line decodes with it.
 * @type {Requirement}
 */
export const FFMPEG = { kind: 'program', name: 'ffmpeg', debianPackage: 'ffmpeg' };

/**
 * The tests of phones go through its server.
 * @type {Requirement}
 */
export const ADB = { kind: 'program', name: 'adb', debianPackage: 'adb' };
