/** The global through which rewritten code reaches `ArkRuntime`. */
export const RUNTIME = '$hapticLab';

interface Edit {
  fromOffset: number;
  toOffset: number;
  text: string;
}

/** Changes to a script that leave every line where it was, so that an error still names the user's own line. */
export class SourceEdits {
  private readonly edits: Edit[] = [];

  constructor(readonly source: string) {}

  replace(fromOffset: number, toOffset: number, text: string): void {
    this.edits.push({ fromOffset, toOffset, text });
  }

  /** Insertions at one place come out in the order in which they were made. */
  insert(offset: number, text: string): void {
    this.replace(offset, offset, text);
  }

  /** An edit within a stretch that another replaces is dropped with it. */
  apply(): string {
    const { source } = this;
    const widthOf = (edit: Edit): number =>
      edit.toOffset === edit.fromOffset ? Infinity : edit.toOffset - edit.fromOffset;
    const sorted = this.edits.toSorted(
      (first, second) => first.fromOffset - second.fromOffset || widthOf(second) - widthOf(first) || 0,
    );
    let result = '';
    let doneOffset = 0;
    for (const { fromOffset, toOffset, text } of sorted) {
      if (fromOffset < doneOffset) continue;
      const lineEnds = source.slice(fromOffset, toOffset).replace(/[^\n]/g, '');
      result += source.slice(doneOffset, fromOffset) + text + lineEnds;
      doneOffset = toOffset;
    }
    return result + source.slice(doneOffset);
  }
}
