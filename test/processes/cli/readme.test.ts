import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFile, scratchFolder } from '../../support/files';
import { isMoving, rigWith, runCli, startNode } from '../../support/processes';
import { ROOT } from '../../support/shared';

const readme = readFileSync(join(ROOT, 'README.md'), 'utf8');
const found = (pattern) => [...readme.matchAll(pattern)].map(([, text]) => text.trim());

describe('the first ten minutes', () => {
  it('end with a page that plays its file on a pad', { tags: ['rig'] }, async () => {
    const page = readFileSync(join(ROOT, 'docs/first-steps.md'), 'utf8');
    const cwd = scratchFolder();
    const [, ...args] = /```sh\n(.*)/.exec(page)[1].split(' ');
    cpSync(scratchFile('Index.ets', /```ts\n([^]*?)\n```/.exec(page)[1]), join(cwd, args[1]));
    cpSync(join(ROOT, 'resources/examples/heartbeat.json'), join(cwd, /`(\S+knock.json)`/.exec(page)[1]));
    writeFileSync(join(cwd, args.at(-1)), `{ module: { ${/```json5\n(.*)/.exec(page)[1]} } }`);
    const rig = await rigWith(['dualsense-usb']);
    const result = await runCli(args, { cwd, rig });
    expect(result).toMatchObject({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(/startVibration.* ok/),
    });
    expect((await rig.writes()).some(isMoving)).toBe(true);
  });
});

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

  it.each(found(/```js\n([^`]+)```/g))('has code that moves a pad', { tags: ['rig'] }, async (code) => {
    const rig = await rigWith(['dualsense-usb']);
    expect(await startNode(['--input-type=module', '-e', code], { rig }).done).toMatchObject({ status: 0 });
    expect((await rig.writes()).some(isMoving)).toBe(true);
  });
});
