import type { Emit } from '../../common/ipc/contract';
import { gainOf } from '../../common/playback/voice';
import type { Engine, Run } from '../engine/engine';

/** Hands the window whatever plays on a device that it renders as sound, whoever started it. */
export function forwardAudioVoices(engine: Engine, emit: Emit): void {
  const partsOf = (run: Run): { key: string; deviceId: number; motors: number[] }[] =>
    engine.devices.all
      .filter(({ isAudio }) => isAudio)
      .map(({ deviceId }) => ({
        key: `${run.id}/${deviceId}`,
        deviceId,
        motors: run.vibrators
          .filter((vibrator) => vibrator.deviceId === deviceId)
          .map(({ vibratorId }) => vibratorId - 1),
      }));

  engine.on('run-started', (run, startEpochMs) => {
    const { program } = run;
    for (const part of partsOf(run).filter(({ motors }) => motors.length > 0)) {
      const { trim, isSwapped } = engine.tuningOf(part.deviceId);
      emit('audio-voice', {
        ...part,
        program,
        startEpochMs,
        isSwapped,
        gain: gainOf(program, trim),
      });
    }
  });
  engine.on('run-cut', (run) =>
    partsOf(run).forEach(({ key, motors }) => emit('audio-motors', { key, motors })),
  );
}
