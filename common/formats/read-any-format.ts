import { countTransients, effectLengthMs } from '../effect/effect';
import { t } from '../language/translate';
import { soundKindOf } from '../sound/sound';
import { messageOf } from '../text';
import { ahapReader } from './ahap/read-ahap';
import { isAndroidXml, readAndroidXml } from './android/read-android-xml';
import { hlaIn } from './android/read-hac';
import { hlaReader } from './android/read-hla';
import { checkEncoding, checkSyntaxForDevices, warnOfTextAfterEnd } from './check-saving';
import { withoutFence } from './code-fence';
import { type DecodedText, decodeText, looksBinary } from './decode-text';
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
import { explainMisfetched, explainUnreadJson, explainUnreadXml } from './unread-formats';
import { parseXmlRoot } from './xml/parse-xml';
import { isZip } from './zip';

/** A format is told by content, never by name. The first that recognises a file reads it. */
const READERS: FormatReader[] = [
  presetReader,
  ohosReader,
  ahapReader,
  heReader,
  hapticReader,
  hapsReader,
  hlaReader,
];

export function tooLarge(maxBytes = MAX_FILE_BYTES): string {
  return t`The file is over the limit of ${maxBytes / 2 ** 20} MB. Split it into several files.`;
}

function explainUnknown(root: Field, findings: Findings): void {
  const sequence = root.get('Sequence');
  if (sequence.exists) {
    findings.fail(
      sequence,
      t`Sequence is a pre-release layout that devices refuse. Move its events to Channels[0].Pattern.`,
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

/** A file's text, out of any code fence that it stood in. */
interface Source extends DecodedText {
  fenceOffset?: number;
  bytes: Uint8Array;
}

function checkHowSaved(
  { bytes, encoding, fenceOffset }: Source,
  isForDevices: boolean,
  findings: Findings,
): void {
  if (!isForDevices) findings.deviceValid = false;
  if (fenceOffset !== undefined) {
    const message = t`The effect stands in a Markdown code fence, which a device refuses. Keep only what is inside it.`;
    findings[isForDevices ? 'refuse' : 'warn'](fenceOffset, message);
  }
  checkEncoding(encoding, bytes, isForDevices, findings);
}

function readJson(source: Source, options: ReadOptions): ParsedFile {
  const { text, bytes, fenceOffset } = source;
  const findings = new Findings();
  const document = parseJson(text, findings);
  const reader = document && READERS.find((candidate) => candidate.recognises(document.root));
  if (!document || !reader) {
    if (document) explainUnknown(document.root, findings);
    return toParsedFile('unknown', undefined, findings, findings.problemsIn(text, document?.strictText));
  }
  const isForDevices = isDeviceFormat(reader.format);
  if (isForDevices) checkSyntaxForDevices(text, document, findings);
  checkHowSaved(source, isForDevices, findings);
  const content = reader.read(document.root, findings, options.sizeBytes ?? bytes.length);
  const isPlayed = options.withPlayWarnings && findings.deviceValid;
  const meantTones =
    isPlayed && content?.eventFields ? warnOfPlay(content, content.eventFields, findings) : [];
  if (options.withPlayWarnings) warnOfTextAfterEnd(text, document, findings);
  const problems = findings.problemsIn(text, document.strictText);
  const isInSeconds = reader.format === 'ahap' || reader.format === 'haptic';
  const timed = options.withSource ? withEventTimes(problems, document.root, isInSeconds) : problems;
  const parsed = toParsedFile(reader.format, content, findings, timed);
  if (meantTones.length > 0) parsed.meantTones = meantTones;
  const hasOwnText = options.withSource && reader.format === 'ohos' && fenceOffset === undefined;
  if (!hasOwnText || !content?.eventFields) return parsed;
  const eventPaths = content.eventFields.map(({ path }) => path.slice(0, 4));
  return { ...parsed, text: text.replace(/\r\n?/g, '\n'), eventPaths };
}

function readXml(source: Source): ParsedFile {
  const findings = new Findings();
  const root = parseXmlRoot(source.text, findings);
  const isKnown = root && isAndroidXml(root);
  if (root && !isKnown) findings.fail(root.start, explainUnreadXml(root.name));
  if (isKnown) checkHowSaved(source, false, findings);
  const content = isKnown ? readAndroidXml(root, findings) : undefined;
  return toParsedFile(
    isKnown ? 'android-xml' : 'unknown',
    content,
    findings,
    findings.problemsIn(source.text, ''),
  );
}

function readText(bytes: Uint8Array, options: ReadOptions): ParsedFile {
  const decoded = looksBinary(bytes) ? undefined : decodeText(bytes);
  if (!decoded)
    return unreadableFile(
      t`This is not text, as haptic files are, nor a sound or a video that we know. Choose another file.`,
    );
  const misfetched = explainMisfetched(decoded.text);
  if (misfetched) return unreadableFile(misfetched);
  const source = { ...decoded, ...withoutFence(decoded.text), bytes };
  return /^\s*</.test(source.text) ? readXml(source) : readJson(source, options);
}

/** Reads any haptic file. It never throws: whatever is wrong is in the problems. */
export function readHapticFile(bytes: Uint8Array, options: ReadOptions = {}): ParsedFile {
  // Only for the message: bytes from a descriptor, a pack or `check` come here without having been identified.
  if (soundKindOf(bytes))
    return unreadableFile(t`This is a sound. Open it or convert it, to make an effect of it.`);
  if (bytes.length > MAX_FILE_BYTES) return unreadableFile(tooLarge());
  if (!isZip(bytes)) return readText(bytes, options);
  try {
    const parsed = readText(hlaIn(bytes), options);
    return parsed.format === 'hla' || !parsed.effect
      ? parsed
      : unreadableFile(t`The .hla in this zip is no Hapticlabs file. Unzip it.`);
  } catch (error) {
    return unreadableFile(messageOf(error));
  }
}
