import { t } from '../language/translate';
import { plural } from '../text';
import { Field, formatPath } from './json/field';
import { locatePaths, positionsOf } from './json/locate';
import type { Problem } from './parsed-file';

/** A field, or an offset in the text. */
type Place = Field | number;

const MAX_LISTED = 1000;

/** Collects a file's problems, and what they mean for opening it here and for playing it on a device. */
export class Findings {
  readable = true;
  deviceValid = true;
  overLimit = false;
  private readonly found: { severity: Problem['severity']; place: Place; message: string }[] = [];
  private unlisted = 0;

  /** The meaning is unclear, so the file cannot be opened. */
  fail(place: Place, message: string): undefined {
    // The first reason that stops the file from opening is listed however many came before it.
    if (this.readable) this.found.push({ severity: 'error', place, message });
    else this.add('error', place, message);
    this.readable = false;
    this.deviceValid = false;
    return undefined;
  }

  /** A value is clear, but beyond what the format allows. */
  exceed(place: Place, message: string): void {
    this.overLimit = true;
    this.refuse(place, message);
  }

  /** The effect is fine, but a device refuses the way that it was saved. */
  refuse(place: Place, message: string): void {
    this.deviceValid = false;
    this.add('error', place, message);
  }

  warn(place: Place, message: string): void {
    this.add('warning', place, message);
  }

  note(place: Place, message: string): void {
    this.add('note', place, message);
  }

  /** In the order of the text. `strictText` is the same text as strict JSON. */
  problemsIn(text: string, strictText = text): Problem[] {
    if (this.found.length === 0) return [];
    const paths = this.found.map(({ place }) => (place instanceof Field ? place.path : []));
    const fieldOffsets = locatePaths(strictText, paths);
    const offsets = this.found.map(({ place }, index) =>
      place instanceof Field ? fieldOffsets[index] : place,
    );
    const positions = positionsOf(text, offsets);
    const problems = this.found
      .map(({ severity, message }, index) => ({
        severity,
        message,
        path: formatPath(paths[index]),
        ...positions[index],
      }))
      .sort((first, second) => first.line - second.line || first.column - second.column);
    if (this.unlisted === 0) return problems;
    const message = t`${plural(this.unlisted, 'more problem')} not listed. Mend these and check again.`;
    return [...problems, { severity: 'note', message, path: '', line: 1, column: 1 }];
  }

  private add(severity: Problem['severity'], place: Place, message: string): void {
    if (this.found.length < MAX_LISTED) this.found.push({ severity, place, message });
    else this.unlisted++;
  }
}
