import { t } from '../../language/translate';
import { cutText } from '../../text';

export type JsonPath = (string | number)[];

export function formatPath(path: JsonPath): string {
  return path.map((key, index) => (typeof key === 'number' ? `[${key}]` : index ? `.${key}` : key)).join('');
}

/** A value of a JSON document that knows where it is. A missing field has the value undefined. */
export class Field {
  constructor(
    readonly value: unknown,
    readonly parent?: Field,
    readonly key: string | number = '',
  ) {}

  get path(): JsonPath {
    return this.parent ? [...this.parent.path, this.key] : [];
  }

  get exists(): boolean {
    return this.value !== undefined;
  }

  get isObject(): boolean {
    return typeof this.value === 'object' && this.value !== null && !Array.isArray(this.value);
  }

  /** The number of items, or 0 if this is no list. */
  get length(): number {
    return Array.isArray(this.value) ? this.value.length : 0;
  }

  get text(): string | undefined {
    return typeof this.value === 'string' ? this.value : undefined;
  }

  /** The value as a message quotes it. */
  get shown(): string {
    if (Array.isArray(this.value)) return t`a list`;
    if (this.isObject) return t`an object`;
    const text = typeof this.value === 'string' ? JSON.stringify(this.value) : String(this.value);
    return text.length > 40 ? `${cutText(text, 39)}…` : text;
  }

  /** As on a device, keys match in any case and the first one counts. */
  get(name: string): Field {
    const object = (this.isObject ? this.value : {}) as Record<string, unknown>;
    for (const key in object) {
      if (key === name || (key.length === name.length && key.toLowerCase() === name.toLowerCase())) {
        return new Field(object[key], this, key);
      }
    }
    return new Field(undefined, this, name);
  }

  at(index: number): Field {
    return new Field(Array.isArray(this.value) ? this.value[index] : undefined, this, index);
  }

  items(): Field[] {
    return Array.isArray(this.value) ? this.value.map((item, index) => new Field(item, this, index)) : [];
  }
}
