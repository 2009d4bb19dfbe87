import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFolder } from './support/files';
import { isMoving, rigWith, startNode } from './support/processes';
import { hasRig } from './support/rig';
import { ROOT } from './support/shared';

const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
const found = (pattern) => [...readme.matchAll(pattern)].map(([, text]) => text.trim());

describe('the README', () => {
  it('has commands that work, in their order', async () => {
    const cwd = scratchFolder();
    const home = scratchFolder();
    cpSync(join(ROOT, 'resources'), join(cwd, 'resources'), { recursive: true });
    const commands = found(/^npm run -s cli -- ([^#\n]+)/gm);
    expect(commands.length).toBeGreaterThan(3);
    for (const command of commands) {
      const args = [join(ROOT, 'scripts/cli.js'), ...command.split(' ')];
      const { status, stderr } = await startNode(args, { cwd, home, env: { INIT_CWD: cwd } }).done;
      expect(status, `${command}: ${stderr}`).toBe(0);
    }
  });

  it.skipIf(!hasRig).each(found(/```js\n([^`]+)```/g))('has code that moves a pad', async (code) => {
    const rig = await rigWith(['dualsense-usb']);
    expect(await startNode(['--input-type=module', '-e', code], { rig }).done).toMatchObject({ status: 0 });
    expect((await rig.writes()).some(isMoving)).toBe(true);
  });
});
