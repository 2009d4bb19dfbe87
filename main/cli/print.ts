import stringWidth from 'string-width';
import { isLossless, type Loss, lossFacts } from '../../common/effect/loss';
import { describeProblem, type Problem, SEVERITY_NAMES } from '../../common/formats/parsed-file';
import { t } from '../../common/language/translate';

export const ExitStatus = { done: 0, badInput: 1, badUsage: 2 } as const;

/** Text from files and devices must not be able to move the cursor or start a line of its own. */
export function asText(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

export function print(line: string): void {
  process.stdout.write(`${asText(line)}\n`);
}

export function printJson(value: unknown): void {
  process.stdout.write(`${JSON.stringify(value)}\n`);
}

export function tell(message: string): void {
  process.stderr.write(`${message.split('\n').map(asText).join('\n')}\n`);
}

/** Only in a terminal. The cursor goes back to the line's start, so that whatever is printed next replaces it. */
export function showProgress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\x1b[K${text}\r`);
}

/** A Chinese character takes two columns. Working that out is slow, so plain text does without. */
const widthOf = (text: string): number => (/^[ -~]*$/.test(text) ? text.length : stringWidth(text));

export const padded = (text: string, columns: number): string => text + ' '.repeat(columns - widthOf(text));

export function printTable(rows: string[][]): void {
  const widths = rows[0].map((_, column) =>
    rows.reduce((width, row) => Math.max(width, widthOf(row[column])), 0),
  );
  for (const row of rows)
    print(
      row
        .map((cell, column) => padded(cell, widths[column]))
        .join('  ')
        .trimEnd(),
    );
}

export function problemLine(problem: Problem): string {
  return asText(`  ${SEVERITY_NAMES[problem.severity].text}: ${describeProblem(problem)}`);
}

export function lossLines(loss: Loss): string[] {
  const facts = Object.entries(lossFacts(loss)).map(([name, value]) => `${name}: ${value}`);
  return [...(isLossless(loss) ? [t`Nothing was lost.`] : facts), ...loss.notes].map((line) => `  ${line}`);
}
