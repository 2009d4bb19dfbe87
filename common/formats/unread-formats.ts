import { phrase, type Phrase, t } from '../language/translate';
import type { Field } from './json/field';

const CHOOSE = phrase`Choose an OpenHarmony, HE, AHAP, .haptic, .haps, .hla or Android XML file.`;

/** Formats that we know and do not read. Naming one saves the user from looking for a problem in the file. */
const UNREAD_JSON: [name: Phrase, recognises: (root: Field) => boolean][] = [
  [
    phrase`a bHaptics .tact file`,
    (root) =>
      [root.get('project'), root].some(
        (holder) => holder.get('tracks').exists && holder.get('layout').exists,
      ),
  ],
  [phrase`an MPEG haptics .hjif file`, (root) => root.get('perceptions').exists],
  [phrase`a .funscript file`, (root) => root.get('actions').at(0).get('pos').exists],
];

const UNREAD_XML = new Map([
  ['hapticPattern', phrase`Android's hapticPattern XML`],
  ['ivs-file', phrase`an Immersion .ivs file`],
]);

const notRead = (name: Phrase): string => t`This is ${name}, which Haptic Lab does not read. ${CHOOSE}`;

export function explainUnreadJson(root: Field): string {
  const [name] = UNREAD_JSON.find(([, recognises]) => recognises(root)) ?? [];
  return name ? notRead(name) : t`This JSON holds no haptic effect. ${CHOOSE}`;
}

export function explainUnreadXml(rootName: string): string {
  const name = UNREAD_XML.get(rootName);
  return name ? notRead(name) : t`This XML holds no haptic effect. ${CHOOSE}`;
}

/** What people get in place of a file that they fetched the wrong way. */
export function explainMisfetched(text: string): string | undefined {
  if (text.startsWith('version https://git-lfs.github.com/spec/'))
    return t`This is a Git LFS pointer, not the file itself. Run \`git lfs pull\` in its repository.`;
  return /^\s*<(!doctype )?html/i.test(text)
    ? t`This is a web page, not the file that it shows. Download the raw file.`
    : undefined;
}
