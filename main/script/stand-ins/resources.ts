import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import JSON5 from 'json5';
import { Field } from '../../../common/formats/json/field';
import { inAllForms } from './forms';

/** What `$r` and `$rawfile` give. */
interface Resource {
  id: number;
  type: number;
  params: unknown[];
}

const RAW_FILE_TYPE = 30_000;

/** An app keeps `resources` beside `ets`, somewhere above its scripts. */
export function resourcesFolderOf(script: string): string | undefined {
  for (let folder = dirname(script); folder !== dirname(folder); folder = dirname(folder)) {
    if (['ets', 'resources'].every((name) => existsSync(join(folder, name))))
      return join(folder, 'resources');
  }
  return undefined;
}

function stringsIn(folder: string): Map<unknown, string | undefined> {
  try {
    const root = new Field(JSON5.parse(readFileSync(join(folder, 'base/element/string.json'), 'utf8')));
    return new Map(
      root
        .get('string')
        .items()
        .map((item) => [item.get('name').text, item.get('value').text]),
    );
  } catch {
    return new Map();
  }
}

/** The app's texts in its base language. One that is not there reads as its own name. */
export class Resources {
  private readonly names: string[] = [];
  private readonly strings: Map<unknown, string | undefined>;

  constructor(folder?: string) {
    this.strings = folder ? stringsIn(folder) : new Map<unknown, string>();
  }

  readonly $r = (name: string, ...values: unknown[]): Resource => {
    if (!this.names.includes(name)) this.names.push(name);
    return { id: this.names.indexOf(name), type: 0, params: [name, ...values] };
  };

  readonly $rawfile = (path: string): Resource => ({ id: 0, type: RAW_FILE_TYPE, params: [path] });

  /** Undefined for what is neither a text nor a resource. */
  readonly textOf = (value: unknown): string | undefined => {
    if (typeof value === 'string') return value;
    const { params, type } = (value ?? {}) as Partial<Resource>;
    if (!Array.isArray(params)) return undefined;
    const [name, ...values] = params;
    return type === RAW_FILE_TYPE ? String(name) : this.named(String(name).replace(/.*\./, ''), ...values);
  };

  /** The resource manager's calls for texts. */
  get stringCalls(): object {
    const byId = (id: unknown, ...values: unknown[]): string | undefined =>
      this.textOf(typeof id === 'number' ? this.$r(this.names[id], ...values) : id);
    return inAllForms({ getString: byId, getStringValue: byId, getStringByName: this.named });
  }

  private readonly named = (name: string, ...values: unknown[]): string =>
    (this.strings.get(name) ?? name).replace(/%(?:\d\$)?[sdf]/g, (specifier) =>
      values.length > 0 ? String(values.shift()) : specifier,
    );
}
