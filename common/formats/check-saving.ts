import { t } from '../language/translate';
import { decodeBytewise, type Encoding } from './decode-text';
import { Findings } from './findings';
import { type JsonDocument, parseJson } from './json/parse';

export function checkSyntaxForDevices(text: string, document: JsonDocument, findings: Findings): void {
  for (const offset of document.commentOffsets)
    findings.refuse(offset, t`A device refuses comments. Delete this one.`);
  for (const offset of document.trailingCommaOffsets) {
    findings.refuse(offset, t`A device refuses a comma before a closing bracket. Delete it.`);
  }
  for (const offset of document.halfCharacterOffsets)
    findings.refuse(
      offset,
      t`This is half of a character, such as an emoji, which a device refuses. Delete it.`,
    );
  const zeroOffset = text.indexOf('\0');
  if (zeroOffset >= 0 && zeroOffset < document.endOffset)
    findings.refuse(zeroOffset, t`A device takes this zero byte for the end of the file. Delete it.`);
}

export function checkEncoding(
  encoding: Encoding,
  bytes: Uint8Array,
  isForDevices: boolean,
  findings: Findings,
): void {
  const remedy = t`Save it as UTF-8.`;
  if (encoding === 'UTF-8') return;
  if (encoding === 'UTF-16') {
    if (isForDevices)
      findings.refuse(0, t`The file is saved as UTF-16, which a device cannot read. ${remedy}`);
  } else if (
    isForDevices &&
    encoding !== 'Windows-1252' &&
    !parseJson(decodeBytewise(bytes), new Findings())
  ) {
    findings.refuse(
      0,
      t`The file is saved as ${encoding}, and a device takes half of one character for a backslash. ${remedy}`,
    );
  } else {
    findings.warn(
      0,
      t`The file is not UTF-8, so its text was read as ${encoding}, which is a guess. ${remedy}`,
    );
  }
}

export function warnOfTextAfterEnd(text: string, { endOffset }: JsonDocument, findings: Findings): void {
  const restOffset = text.slice(endOffset).search(/[^\s\0]/);
  if (restOffset >= 0)
    findings.warn(
      endOffset + restOffset,
      t`The JSON has ended before this, so the rest is ignored. Delete it, or the } that ends the JSON early.`,
    );
}
