import { readFileSync } from 'node:fs';
import { gripMotors } from '../../common/device';
import { Signal } from '../../common/effect/signal';
import { readHapticFile } from '../../common/formats/read-any-format';
import { levelsAt } from '../../common/playback/levels';
import { stepsOf } from '../../common/playback/pacing';
import { Passes } from '../../common/playback/program';
import { cuesBetween } from '../../common/playback/voice';
import { PAD_MODELS } from '../../main/backends/hid/models';
import { corpusRows } from './shared';

export function corpusEffects() {
  return ['ohos', 'ahap', 'haptic', 'haps']
    .flatMap((folder) => corpusRows(folder))
    .flatMap(({ path }) => readHapticFile(readFileSync(path)).effect ?? []);
}

/** One of each kind that pacing can tell apart, named by its first pad. */
export function distinctProfiles() {
  const profiles = new Map();
  for (const model of PAD_MODELS) {
    for (const transport of ['usb', 'bluetooth']) {
      const profile = model.profile(transport);
      const key = JSON.stringify([
        gripMotors(profile).map((motor) => profile.motors[motor]),
        profile.gapMs,
        profile.resendMs,
      ]);
      if (!profiles.has(key)) profiles.set(key, [`${model.name}, ${profile.gapMs} ms`, profile]);
    }
  }
  return [...profiles.values()];
}

/** A 60 Hz loop that sends what it samples whenever the pad's gap allows, and skips what has not changed. */
function sampledSteps(ideal, lengthMs, gapMs) {
  const steps = [];
  for (let frame = 0; (frame * 1000) / 60 < lengthMs + 2 * gapMs + 17; frame++) {
    const timeMs = (frame * 1000) / 60;
    const last = steps.at(-1);
    const levels = ideal(timeMs);
    const isNew = !last || levels.some((level, motor) => level.amplitude !== last.levels[motor].amplitude);
    if (isNew && (!last || timeMs - last.timeMs >= gapMs - 1e-6)) steps.push({ timeMs, levels });
  }
  return steps;
}

/** Judges pacing and the loop by their levels alone, against what a pad with no gap would get. */
export function fidelityOf(effect, profile) {
  const signal = new Signal(effect);
  const motors = gripMotors(profile);
  const voice = { signal, passes: new Passes(signal.lengthMs, {}), startMs: 0, gain: 1, motors };
  const ideal = (timeMs) => levelsAt(cuesBetween(voice, timeMs, timeMs), profile, timeMs);
  const paced = [...stepsOf([voice], profile)];
  const targets = Array.from({ length: Math.ceil(signal.lengthMs + profile.gapMs) }, (_, timeMs) =>
    ideal(timeMs + 0.5),
  );
  const transients = cuesBetween(voice, 0, signal.lengthMs).filter(({ event }) => event.type === 'transient');

  const judge = (steps) => {
    let next = 0;
    const held = targets.map((_, timeMs) => {
      while (steps[next]?.timeMs <= timeMs + 0.5) next++;
      return steps[next - 1]?.levels;
    });
    const errorOf = (target, timeMs) =>
      motors.reduce(
        (sum, motor) => sum + Math.abs(target[motor].amplitude - (held[timeMs]?.[motor].amplitude ?? 0)),
        0,
      );
    const isCarried = (cue) => {
      const own = levelsAt([cue], profile, cue.startMs);
      const nearby = held.slice(
        Math.max(0, cue.startMs - profile.gapMs),
        Math.max(cue.endMs, cue.startMs + profile.gapMs + 2),
      );
      return nearby.some(
        (levels) => levels && motors.every((motor) => levels[motor].amplitude >= 0.9 * own[motor].amplitude),
      );
    };
    const errorSum = targets.reduce((sum, target, timeMs) => sum + errorOf(target, timeMs), 0);
    return {
      error: (100 * errorSum) / motors.length / targets.length,
      lost: transients.filter((cue) => !isCarried(cue)).length,
    };
  };
  return {
    ours: judge(paced),
    loop: judge(sampledSteps(ideal, signal.lengthMs, profile.gapMs)),
    transients: transients.length,
    merged: paced.reduce((sum, step) => sum + step.merged.length, 0),
  };
}
