// What a suite may need of the machine. It names its needs as tags, such as `{ tags: ['rig'] }`, and skips without them.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { hasRig } from './rig.ts';
import { hasShared, SHARED } from './shared.ts';

const isLinux = process.platform === 'linux';
const isPosix = process.platform !== 'win32';
const mayInstallDebs = hasRig && process.getuid() === 0 && existsSync('/usr/bin/dpkg');
const runs = (program, ...args) => spawnSync(program, args).status === 0;

/** `canBeMet` says whether this kind of machine could have it, once `.ci/run` has done its set-up. */
const NEEDS = {
  linux: { what: 'Linux', isMet: isLinux, canBeMet: isLinux },
  posix: { what: 'Linux or macOS', isMet: isPosix, canBeMet: isPosix },
  rig: { what: 'the pad rig, which runs on Linux x64', isMet: hasRig, canBeMet: hasRig },
  adb: { what: "Linux, for adb's server", isMet: isLinux, canBeMet: isLinux },
  ffmpeg: { what: 'ffmpeg', isMet: runs('ffmpeg', '-version'), canBeMet: isLinux },
  wine: { what: 'Wine', isMet: Boolean(process.env.HAPTIC_LAB_WINDOWS_NODE), canBeMet: hasRig },
  corpus: {
    what: 'the corpus, in HAPTIC_LAB_SHARED',
    isMet: hasShared,
    canBeMet: existsSync(SHARED) || Boolean(process.env.HAPTIC_LAB_SHARED),
  },
  // The test installs for real, so it leaves a copy that the user has installed alone.
  deb: {
    what: 'root on Debian, without Haptic Lab installed',
    isMet: mayInstallDebs && !existsSync('/opt/Haptic Lab'),
    canBeMet: mayInstallDebs,
  },
};

export const NEED_TAGS = Object.entries(NEEDS).map(([name, { what, isMet }]) => ({
  name,
  description: `Needs ${what}.`,
  ...(!isMet && { skip: true }),
}));

/** Says why tests were skipped. With HAPTIC_LAB_NO_SKIPS, a skip fails the run unless this machine cannot meet its need. */
export class SkipReporter {
  onTestRunEnd(modules) {
    const skipped = modules.flatMap(({ children }) => [...children.allTests('skipped')]);
    for (const [name, { what, isMet }] of Object.entries(NEEDS)) {
      const count = skipped.filter(({ tags }) => tags.includes(name)).length;
      if (!isMet && count > 0) console.log(`Skipped for want of ${what}: ${count}`);
    }
    const isExcused = ({ tags }) => tags.some((name) => !NEEDS[name].canBeMet);
    const unexcused = process.env.HAPTIC_LAB_NO_SKIPS ? skipped.filter((test) => !isExcused(test)) : [];
    for (const { module, fullName } of unexcused)
      console.error(`This machine could run, but skipped: ${module.relativeModuleId} > ${fullName}`);
    if (unexcused.length > 0) process.exitCode = 1;
  }
}
