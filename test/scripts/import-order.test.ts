import { join } from 'node:path';
import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import { importOrder } from '../../scripts/import-order.js';
import { ROOT } from '../support/shared';

function complaintsAbout(file, code) {
  const config = {
    files: ['**/*.ts'],
    plugins: { project: { rules: { order: importOrder } } },
    rules: { 'project/order': 'error' },
  };
  return new Linter({ cwd: ROOT }).verify(code, config, join(ROOT, file)).map(({ messageId }) => messageId);
}

it.each([
  ['a row above', 'renderer/editor/a.ts', "import '../chart/frame'", []],
  ['its own part, from a subfolder', 'main/engine/api/a.ts', "import '../engine'", []],
  ['a subfolder that is named like a later part', 'common/formats/a.ts', "import './ipc/b'", []],
  ['common', 'main/files/a.ts', "import '../../common/text'", []],
  ['a row below', 'renderer/chart/a.ts', "import '../editor/editor-store'", ['against']],
  ['its own row', 'main/cli/a.ts', "import '../shell/log'", ['against']],
  ['a row below, lazily', 'renderer/core/a.ts', "import('../window/App.vue')", ['against']],
  ['a row below, to export it', 'main/files/a.ts', "export * from '../engine/engine'", ['against']],
  ['another tree', 'renderer/core/a.ts', "import '../../main/patience'", ['against']],
  ['anything, from a folder that has no place', 'renderer/new/a.ts', '', ['unplaced']],
])('judges an import of %s', (_, file, code, complaints) => {
  expect(complaintsAbout(file, code)).toEqual(complaints);
});
