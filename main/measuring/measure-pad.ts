import type { Device } from '../../common/device';
import { t, translatable } from '../../common/language/translate';
import type { Measurement, MeasuringProgress, MotorMeasurement } from '../../common/measurement';
import { UserError } from '../../common/text';
import { type Engine, gripsOf, type Run, type Vibrator } from '../engine/engine';
import { measureMotor, USUAL_PULSES } from './measure-motor';
import { MotionReader } from './motion-reader';
import { Doubt, Pulser } from './pulser';

const TIME_LIMIT_MS = 87_000;
const NO_FIGURES = { latencyMs: null, startThreshold: null, timeConstantMs: null };

export interface MeasuringOptions {
  signal?: AbortSignal;
  onProgress: (progress: MeasuringProgress) => void;
}

const nameOf = (
  { profile }: Device,
  { vibratorId }: Vibrator,
): Pick<MotorMeasurement, 'vibratorId' | 'name'> => ({
  vibratorId,
  name: profile.motors[vibratorId - 1].name,
});

function lackOfSensor({ route, isAudio, hasAudioHaptics }: Device): string {
  if (isAudio && hasAudioHaptics)
    return translatable('It is in HD mode. Switch that off to measure its rumble.');
  if (route && route !== 'hid')
    return translatable(
      'No accelerometer can be read on the route by which it is driven. PlayStation and Switch pads have one over HID.',
    );
  return translatable('It has no accelerometer that we can read. PlayStation and Switch pads have one.');
}

async function measureMotors(
  device: Device,
  pulser: Pulser,
  signal: AbortSignal,
  onProgress: MeasuringOptions['onProgress'],
): Promise<MotorMeasurement[]> {
  const vibrators = gripsOf(device);
  const motors: MotorMeasurement[] = [];
  const reasonOf = (error: unknown): string => {
    const cause: unknown = signal.aborted ? signal.reason : error;
    if (cause instanceof Doubt) return cause.message;
    throw cause;
  };
  onProgress({ share: 0 });
  const padDoubt = await pulser.settle().then(() => undefined, reasonOf);
  for (const [index, vibrator] of vibrators.entries()) {
    const named = nameOf(device, vibrator);
    let pulses = 0;
    const pulse = (level: number, durationMs: number): ReturnType<Pulser['pulse']> => {
      onProgress({
        share: (index + Math.min(1, pulses++ / USUAL_PULSES)) / vibrators.length,
        motorName: named.name,
      });
      return pulser.pulse(vibrator, level, durationMs);
    };
    const outcome = padDoubt ?? measureMotor({ noiseG: pulser.noiseG, pulse }).catch(reasonOf);
    const result = await outcome;
    if (typeof result === 'string') motors.push({ ...named, moved: null, reason: result, ...NO_FIGURES });
    else if (result) motors.push({ ...named, moved: true, ...result });
    else
      motors.push({
        ...named,
        moved: false,
        reason: translatable('The sensor felt nothing at full strength. Charge the pad, or try another.'),
        ...NO_FIGURES,
      });
  }
  return motors;
}

/** Leaves the pad as it was found. Rejects if it is cancelled or stopped, or if the pad fails. */
export async function measurePad(
  engine: Engine,
  device: Device,
  options: MeasuringOptions,
): Promise<Measurement> {
  const { deviceId, sensor } = device;
  const resultOf = (motors: MotorMeasurement[]): Measurement => ({
    measuredAt: new Date().toISOString(),
    batteryPercent: engine.devices.get(deviceId)?.battery?.percent,
    motors,
  });
  if (!sensor) {
    const reason = lackOfSensor(device);
    return resultOf(
      gripsOf(device).map((vibrator) => ({
        ...nameOf(device, vibrator),
        moved: null,
        reason,
        ...NO_FIGURES,
      })),
    );
  }

  engine.stopAll();
  const ending = new AbortController();
  const signal = AbortSignal.any([ending.signal, ...(options.signal ? [options.signal] : [])]);
  const timer = setTimeout(
    () =>
      ending.abort(
        new Doubt(translatable('Too many runs had to be repeated. Use a cable, and leave the pad alone.')),
      ),
    TIME_LIMIT_MS,
  );
  const reader = new MotionReader(engine, deviceId, sensor);
  const pulser = new Pulser(engine, reader, signal);
  reader.on('failure', (message) => ending.abort(new UserError(message)));
  const onRun = (run: Run): void => {
    if (!pulser.isOwn(run))
      ending.abort(new UserError(t`Measuring was stopped, since something else began to play.`));
  };
  const onDevices = (): void => {
    const fault = engine.devices.get(deviceId)?.fault;
    if (fault) ending.abort(new UserError(t`${device.name} cannot be used. ${fault}`));
  };
  engine.on('run-started', onRun);
  engine.on('devices', onDevices);
  signal.addEventListener('abort', () => pulser.stop());
  try {
    return resultOf(await measureMotors(device, pulser, signal, options.onProgress));
  } finally {
    clearTimeout(timer);
    engine.off('run-started', onRun);
    engine.off('devices', onDevices);
    reader.close();
  }
}
