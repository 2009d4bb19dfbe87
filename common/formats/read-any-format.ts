import { countTransients, effectLengthMs } from '../effect/effect';
import { soundKindOf } from '../sound/sound';
import { ahapReader } from './ahap/read-ahap';
import { checkEncoding, checkSyntaxForDevices, warnOfTextAfterEnd } from './check-saving';
import { withoutFence } from './code-fence';
import { decodeText, looksBinary } from './decode-text';
import { withEventTimes } from './event-times';
import { Findings } from './findings';
import type { Content, FormatReader } from './format-reader';
import { hapsReader } from './haps/read-haps';
import type { Field } from './json/field';
import { parseJson } from './json/parse';
import { hapticReader } from './meta/read-haptic';
import { warnOfPlay } from './ohos/play-warnings';
import { heReader } from './ohos/read-he';
import { ohosReader } from './ohos/read-ohos';
import {
  type Format,
  isDeviceFormat,
  MAX_FILE_BYTES,
  type Problem,
  type ParsedFile,
  unreadableFile,
} from './parsed-file';
import { presetReader } from './preset/read-preset';
import { explainLfsPointer, explainUnreadJson } from './unread-formats';

/** A format is told by content, never by name. The first that recognises a file reads it. */
const READERS: FormatReader[] = [presetReader, ohosReader, ahapReader, heReader, hapticReader, hapsReader];

export function tooLarge(maxBytes = MAX_FILE_BYTES): string {
  return `The file is over the limit of ${maxBytes / 2 ** 20} MB. Split it into several files.`;
}

function explainUnknown(root: Field, findings: Findings): void {
  const sequence = root.get('Sequence');
  if (sequence.exists) {
    findings.fail(
      sequence,
      'Sequence is a pre-release layout that devices refuse. Move its events to Channels[0].Pattern.',
    );
  } else {
    findings.fail(root, explainUnreadJson(root));
  }
}

function toParsedFile(
  format: Format,
  content: Content | undefined,
  findings: Findings,
  problems: Problem[],
): ParsedFile {
  const { deviceValid, overLimit } = findings;
  const parsed = { format, deviceValid, overLimit, loneLeftChannel: false, problems };
  if (!content || !findings.readable) return parsed;
  const { effect, loneLeftChannel = false } = content;
  const figures = content.figures ?? {
    events: effect.events.length,
    transients: countTransients(effect),
    endMs: effectLengthMs(effect),
  };
  return {
    ...parsed,
    effect,
    figures,
    loneLeftChannel,
    labels: content.labels,
    hePatterns: content.hePatterns,
  };
}

export interface ReadOptions {
  /** For an editor: adds the text, where each event stands in it, and the time of each problem. */
  withSource?: boolean;
  /** Adds what a phone plays differently in a file that it accepts. */
  withPlayWarnings?: boolean;
  /** Stands in for the size that a device would see. */
  sizeBytes?: number;
}

/** Reads any haptic file. It never throws: whatever is wrong is in the problems. */
export function readHapticFile(bytes: Uint8Array, options: ReadOptions = {}): ParsedFile {
  // Only for the message: bytes from a descriptor, a pack or `check` come here without having been identified.
  if (soundKindOf(bytes))
    return unreadableFile('This is a sound. Open it or convert it, to make an effect of it.');
  if (bytes.length > MAX_FILE_BYTES) return unreadableFile(tooLarge());
  const decoded = looksBinary(bytes) ? undefined : decodeText(bytes);
  if (!decoded) {
    return unreadableFile(
      'This is not text, as haptic files are, nor a WAV, MP3, Ogg or FLAC sound. Choose another file.',
    );
  }
  const pointer = explainLfsPointer(decoded.text);
  if (pointer) return unreadableFile(pointer);
  const unfenced = withoutFence(decoded.text);
  const { text, encoding } = { ...decoded, ...unfenced };
  const findings = new Findings();
  const document = parseJson(text, findings);
  const reader = document && READERS.find((candidate) => candidate.recognises(document.root));
  if (!document || !reader) {
    if (document) explainUnknown(document.root, findings);
    return toParsedFile('unknown', undefined, findings, findings.problemsIn(text, document?.strictText));
  }
  const isForDevices = isDeviceFormat(reader.format);
  if (isForDevices) checkSyntaxForDevices(text, document, findings);
  else findings.deviceValid = false;
  if (unfenced) {
    const message =
      'The effect stands in a Markdown code fence, which a device refuses. Keep only what is inside it.';
    findings[isForDevices ? 'refuse' : 'warn'](unfenced.fenceOffset, message);
  }
  checkEncoding(encoding, bytes, isForDevices, findings);
  const content = reader.read(document.root, findings, options.sizeBytes ?? bytes.length);
  const isPlayed = options.withPlayWarnings && findings.deviceValid;
  const meantTones =
    isPlayed && content?.eventFields ? warnOfPlay(content, content.eventFields, findings) : [];
  if (options.withPlayWarnings) warnOfTextAfterEnd(text, document, findings);
  const problems = findings.problemsIn(text, document.strictText);
  const isInSeconds = reader.format === 'ahap' || reader.format === 'haptic';
  const timed = options.withSource ? withEventTimes(problems, document.root, isInSeconds) : problems;
  const parsed = {
    ...toParsedFile(reader.format, content, findings, timed),
    ...(meantTones.length > 0 && { meantTones }),
  };
  if (!options.withSource || unfenced || reader.format !== 'ohos' || !content?.eventFields) return parsed;
  const eventPaths = content.eventFields.map(({ path }) => path.slice(0, 4));
  return { ...parsed, text: text.replace(/\r\n?/g, '\n'), eventPaths };
}
