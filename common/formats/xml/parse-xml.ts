import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml';
import { phrase, t } from '../../language/translate';
import type { Findings } from '../findings';
import { MAX_DEPTH, MAX_EVENTS } from '../parsed-file';

const TOO_DEEP = phrase`The XML is nested more than ${MAX_DEPTH} deep, as no haptic file is. Choose another file.`;

export const childrenOf = (element: XmlElement): XmlElement[] =>
  element.children.filter((child) => child instanceof XmlElement);

function hasTooManyTags(text: string): boolean {
  const opening = /<[^/]/g;
  let count = 0;
  while (count <= MAX_EVENTS && opening.test(text)) count++;
  return count > MAX_EVENTS;
}

const isDeeperThan = (element: XmlElement, depth: number): boolean =>
  depth === 0 || childrenOf(element).some((child) => isDeeperThan(child, depth - 1));

/** The root element. The parser never expands an entity of the document's own, nor fetches anything. */
export function parseXmlRoot(text: string, findings: Findings): XmlElement | undefined {
  const entityOffset = text.indexOf('<!ENTITY');
  if (entityOffset >= 0)
    return findings.fail(entityOffset, t`Entities are not read. Write their values in place.`);
  if (hasTooManyTags(text))
    return findings.fail(
      0,
      t`The file has over ${MAX_EVENTS.toLocaleString('en-US')} elements. Split it into several files.`,
    );
  // XML allows no white space before its declaration, but copying and code fences leave some.
  const tidy = text.replace(/^\s*<\?xml[^>]*\?>/, (declaration) => ' '.repeat(declaration.length));
  try {
    const { root } = parseXml(tidy, { includeOffsets: true });
    return root && !isDeeperThan(root, MAX_DEPTH) ? root : findings.fail(0, TOO_DEEP.text);
  } catch (error) {
    // The parser recurses, so nesting far past the limit ends it this way.
    if (error instanceof RangeError) return findings.fail(0, TOO_DEEP.text);
    if (!(error instanceof XmlError)) throw error;
    return findings.fail(
      error.pos,
      t`This is not XML: ${error.message.split(' (line')[0]}. Mend the syntax.`,
    );
  }
}
