import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { safeFileStem, UniqueNames } from '../../common/file-name';
import { exportEffect } from '../../common/formats/export-effect';
import { type Target, TARGETS } from '../../common/formats/targets';
import { t } from '../../common/language/translate';
import type { ExportReport, Preset } from '../../common/library/preset';
import { messageOf, UserError } from '../../common/text';
import { writeAtomically } from '../files/write-file';
import type { Library } from './library';
import { writePack } from './pack';
import { textOf } from './preset-file';
import { type WorkOptions, workThrough } from './work';

export interface PresetExport {
  ids: string[];
  /** The pack's path, or the folder for the files. */
  path: string;
  format: Target | 'pack';
  /** What to do about a file that is in the folder already. */
  ifExists: 'overwrite' | 'fail' | 'rename';
}

async function exportPack(
  library: Library,
  { ids, path }: PresetExport,
  options: WorkOptions,
): Promise<ExportReport> {
  const presets: Preset[] = [];
  for await (const id of workThrough(ids, options)) presets.push(library.get(id));
  if (options.signal?.aborted) return { written: [], failed: [] };
  writeAtomically(path, writePack(presets));
  return { written: ids.map((id) => ({ id, file: path })), failed: [] };
}

export async function exportPresets(
  library: Library,
  request: PresetExport,
  options: WorkOptions,
): Promise<ExportReport> {
  const { ids, path, format, ifExists } = request;
  if (format === 'pack') return exportPack(library, request, options);
  const report: ExportReport = { written: [], failed: [] };
  const names = new UniqueNames();
  for await (const id of workThrough(ids, options)) {
    let file = id;
    try {
      const preset = library.get(id);
      do file = join(path, names.claim(safeFileStem(preset.name), TARGETS[format].extensions[0]));
      while (ifExists === 'rename' && existsSync(file));
      if (ifExists === 'fail' && existsSync(file))
        throw new UserError(t`It already exists. Add --force to overwrite it.`);
      const { bytes, loss } =
        format === 'preset'
          ? { bytes: textOf(preset, file), loss: undefined }
          : exportEffect(preset.effect, format, preset.name);
      writeAtomically(file, bytes);
      report.written.push({ id, file, loss });
    } catch (error) {
      report.failed.push({ file, message: messageOf(error) });
    }
  }
  return report;
}
