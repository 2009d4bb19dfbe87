import { randomBytes } from 'node:crypto';
import type { PhoneFacts } from '../../../common/device';
import { type ShellEffect, shellEffectOf } from '../../../common/formats/android/shell-effect';
import { partOf } from '../../../common/formats/android/voice-part';
import { OFF } from '../../../common/playback/levels';
import type { Voice } from '../../../common/playback/voice';
import { newQueue } from '../../../common/queue';
import type { Part, VoiceOutput } from '../backend';
import { ANDROID_11, ANSWER_PATIENCE_MS } from './inspect-phone';
import type { PhoneShell } from './phone-shell';
import { describeAdbFailure, refusalInHistory, refusalInResult } from './refusals';

/** From here on a command lasts as long as its vibration, and ending the one ends the other. */
const ANDROID_13 = 33;
/** The most that the waveform writer gives at its finest step, and a third of what a request may hold. */
const LONGEST_PART_MS = 30_000;
/** Before Android 13 nothing stops a part after a crash or a pulled cable, so parts are shorter. */
const LONGEST_UNTETHERED_PART_MS = 10_000;
/** Two of these, for a command under way and its cancel, fit in the time that quitting allows. */
const QUEUED_PATIENCE_MS = 1500;

/** Plays on a phone's vibrator, with one shell command for each part. */
export class PhoneOutput implements VoiceOutput {
  private readonly isTethered: boolean;
  /** Aborted by a stop. */
  private playing = new AbortController();
  /** Commands that return at once go in turn, or a cancel could overtake what it is to end. */
  private readonly inTurn = newQueue();
  private latestTag?: string;
  private mayVibrate = false;

  constructor(
    private readonly shell: PhoneShell,
    private readonly facts: PhoneFacts,
  ) {
    this.isTethered = facts.apiLevel >= ANDROID_13;
  }

  play(voice: Voice, fromMs: number): Part {
    const longestMs = this.isTethered ? LONGEST_PART_MS : LONGEST_UNTETHERED_PART_MS;
    const { effect, endMs } = partOf(voice, fromMs, longestMs);
    const sent = shellEffectOf(effect, this.facts.form, voice.gain);
    return {
      endMs,
      levelsAt: (timeMs) => [sent?.levelAt(timeMs - fromMs) ?? OFF],
      outcome: sent ? this.send(sent).catch(describeAdbFailure) : Promise.resolve(undefined),
    };
  }

  async stop(): Promise<void> {
    this.playing.abort();
    this.playing = new AbortController();
    if (this.isTethered) return;
    const service = this.facts.apiLevel === ANDROID_11 ? 'vibrator' : 'vibrator_manager';
    const cancel = async (): Promise<void> => {
      if (!this.mayVibrate) return;
      this.mayVibrate = false;
      await this.shell.run(`cmd ${service} cancel`, QUEUED_PATIENCE_MS);
    };
    await this.inTurn(cancel).catch(() => undefined);
  }

  private commandFor({ name, values }: ShellEffect, tag: string): string {
    if (this.facts.apiLevel === ANDROID_11) return `cmd vibrator ${name} -f ${values}`;
    return `cmd vibrator_manager synced -f -d ${tag} ${name} ${values}`;
  }

  private async send(effect: ShellEffect): Promise<string | undefined> {
    const { signal } = this.playing;
    const tag = `hapticlab${randomBytes(4).toString('hex')}`;
    const command = this.commandFor(effect, tag);
    this.latestTag = tag;
    const result = await (this.isTethered
      ? this.shell.run(command, effect.durationMs + ANSWER_PATIENCE_MS, signal)
      : this.inTurn(() => {
          signal.throwIfAborted();
          this.mayVibrate = true;
          return this.shell.run(command, QUEUED_PATIENCE_MS);
        }));
    const refusal = refusalInResult(result);
    // Android 11 keeps no status, and one that our own next part has replaced was not refused.
    if (refusal || this.facts.apiLevel === ANDROID_11 || tag !== this.latestTag) return refusal;
    const history = await this.shell
      .run('dumpsys vibrator_manager', ANSWER_PATIENCE_MS, signal)
      .catch(() => undefined);
    return history && tag === this.latestTag ? refusalInHistory(history.text, tag) : undefined;
  }
}
