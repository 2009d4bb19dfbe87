import { phrase, type Phrase, t } from '../../../common/language/translate';
import { cutText, messageOf } from '../../../common/text';
import { PhoneTimeout, type ShellResult } from './phone-shell';

const MAX_QUOTE_LENGTH = 200;
const STATUS = /\b(?:ignored_\w+|cancelled\w*|finished\w*|running)\b/i;

const REASONS: Record<string, Phrase | undefined> = {
  ignored_for_settings: phrase`Vibration or touch feedback is off in its settings. Switch them on.`,
  ignored_for_power: phrase`Its battery saver is on. Switch that off.`,
  ignored_for_ringer_mode: phrase`It is set to silent. Set it to vibrate or to ring.`,
  ignored_on_wireless_charger: phrase`It lies on a wireless charger. Pick it up.`,
  ignored_background: phrase`It lets nothing vibrate in the background. Unlock it, and play again.`,
  ignored_unsupported: phrase`Its vibrator cannot play this kind of effect. Please report its model.`,
  ignored_for_higher_importance: phrase`Something more important is vibrating, such as an alarm. End that.`,
  ignored_for_ongoing: phrase`Something else keeps vibrating, such as a call. End that.`,
  ignored_for_alarm: phrase`An alarm is vibrating. End that.`,
  cancelled_superseded: phrase`Another vibration took its place. Play again.`,
  cancelled_by_screen_off: phrase`Its screen was switched off, which ends a vibration. Play again.`,
};

/** Most versions give a vibration one line of the history. Android 15 also has blocks, whose status comes first. */
function statusIn(dump: string, tag: string): string | undefined {
  const lines = dump.split('\n');
  const tagged = lines.filter((line) => line.includes(tag));
  const onOwnLine = tagged.map((line) => STATUS.exec(line)?.[0]).findLast(Boolean);
  if (onOwnLine || tagged.length === 0) return onOwnLine;
  const above = lines.slice(0, lines.indexOf(tagged[0]));
  return STATUS.exec(above.findLast((line) => /^\s*status\b/.test(line)) ?? '')?.[0];
}

/** A phone declines in silence, and only its history says so. */
export function refusalInHistory(dump: string, tag: string): string | undefined {
  const status = statusIn(dump, tag)?.toLowerCase();
  if (!status || !/^(ignored|cancelled)/.test(status)) return undefined;
  return t`${REASONS[status] ?? t`Check its vibration settings.`} Its own word is ${status}.`;
}

export function refusalInResult({ text, status }: ShellResult): string | undefined {
  if (status === 0 && !text.startsWith('Ignoring')) return undefined;
  const firstLines = text
    .trim()
    .split(/\s*\n\s*/, 2)
    .join(' ');
  // What a phone prints must not steer the terminal.
  const quote = cutText(firstLines.replace(/\p{Cc}/gu, ''), MAX_QUOTE_LENGTH);
  return t`It refused the command with status ${status}: "${quote}". Check its vibration settings, or report its model.`;
}

export function describeAdbFailure(error: unknown): string {
  if (error instanceof PhoneTimeout) return t`It does not answer. Unlock it, or reconnect it.`;
  return t`adb could not reach it (${messageOf(error)}). Reconnect it.`;
}
