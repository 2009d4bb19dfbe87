/** A Markdown code fence, as chat tools put around a file: its opening line, the text, and its closing line. */
const OPENING = /^ {0,3}(`{3,}|~{3,})[\w -]*\r?\n(?=\s*[{<])/m;
/** Words of introduction are short, and a huge file is not searched. */
const SEARCHED_CHARACTERS = 10_000;

export interface Unfenced {
  /** With the fence and all outside it blanked, so that each offset stays what it was. */
  text: string;
  fenceOffset: number;
}

export function withoutFence(text: string): Unfenced | undefined {
  const opening = /^\s*[{<]/.test(text) ? null : OPENING.exec(text.slice(0, SEARCHED_CHARACTERS));
  if (!opening) return undefined;
  const fromOffset = opening.index + opening[0].length;
  const closingOffset = text.indexOf(
    `\n${opening[0].slice(0, opening[0].indexOf(opening[1]))}${opening[1]}`,
    fromOffset,
  );
  const blanked = text.slice(0, fromOffset).replace(/[^\r\n]/g, ' ');
  return {
    text: blanked + text.slice(fromOffset, closingOffset < 0 ? undefined : closingOffset),
    fenceOffset: opening.index,
  };
}
