import { dirname } from 'node:path';
import stringWidth from 'string-width';
import { describe, expect, it } from 'vitest';
import { scratchFile } from '../../support/files';
import { continuous, ohosFile } from '../../support/ohos';
import { rigWith, runCli } from '../../support/processes';

const CHINESE_SYSTEM = { HAPTIC_LAB_LANGUAGE: '', LANGUAGE: '', LC_ALL: 'zh_CN.UTF-8' };
const inChinese = (args, options) => runCli(args, { ...options, env: CHINESE_SYSTEM });
const tooLong = () => scratchFile('long.json', ohosFile(continuous(0, 6000)));

describe('the command line on a Chinese system', () => {
  it('gives its help, its usage errors and the problems of a file in Chinese', async () => {
    const printed = async (...args) => {
      const { stdout, stderr } = await inChinese(args);
      return stdout + stderr;
    };
    expect(await printed('--help')).toMatch(/^用法：[^]*命令：[^]*help \[command\] +显示命令的帮助/);
    expect(await printed('play', '--help')).not.toMatch(/default|choices|Options|Arguments|display/);
    expect(await printed('play', 'x', '--sides', 'up')).toMatch(
      /^错误：选项 .* 无效。 可选值为 both, left, right。/,
    );
    expect(await printed('plya')).toMatch(/未知命令 'plya'\n（是否想输入 play？）/);
    expect(await printed('check', tooLong())).toContain('6000 超过了 5000 ms 的上限。');
  });

  it('follows the setting before the system', async () => {
    const homeWith = (language) => dirname(scratchFile('settings.json', { version: 1, language }));
    expect((await inChinese(['--help'], { home: homeWith('en') })).stdout).toMatch(/^Usage:/);
    const env = { ...CHINESE_SYSTEM, LC_ALL: 'en_US.UTF-8' };
    expect((await runCli(['--help'], { home: homeWith('zh-CN'), env })).stdout).toMatch(/^用法：/);
  });

  it('prints the same JSON as in English', async () => {
    for (const args of [['check', tooLong()], ['devices'], ['library', 'list']])
      expect(await inChinese([...args, '--json'])).toEqual(await runCli([...args, '--json']));
  });

  it('finds a built-in preset by either language, in either language, and lines up its table', async () => {
    for (const run of [inChinese, runCli]) {
      for (const words of [['敲门'], ['knuckles'], ['--tag', '撞击'], ['--tag', 'impacts']])
        expect((await run(['library', 'list', ...words])).stdout).toContain('lab.impacts.knock');
    }
    const lines = (await inChinese(['library', 'list', '--tag', 'impacts'])).stdout.trim().split('\n');
    expect(new Set(lines.map((line) => stringWidth(line.slice(0, line.search(/标签|撞击(,|$)/))))).size).toBe(
      1,
    );
  });

  it('leaves a BusinessError and a device name as they are, and tells of a syntax error in Chinese', async () => {
    const script = scratchFile(
      'script.ts',
      `import { vibrator } from '@kit.SensorServiceKit';
      import { openSync } from 'node:fs';
      console.log(vibrator.getVibratorInfoSync()[0].deviceName);
      vibrator.startVibration({ type: 'file', hapticFd: { fd: openSync(${JSON.stringify(tooLong())}) } }, { usage: 'touch' })
        .catch((error) => console.log(error.code, error.message, error.detail));`,
    );
    const { stdout } = await inChinese(['run', script]);
    expect(stdout).toContain('over the limit of 5000');
    expect(stdout).toBe((await runCli(['run', script])).stdout);
    expect((await inChinese(['run', scratchFile('bad.ets', 'let = ;')])).stderr).toContain(
      '请修正该处的语法',
    );
  });

  it("tells a pad's fault in Chinese", { tags: ['rig'] }, async () => {
    const rig = await rigWith(['dualsense-usb'], { deny: [0] });
    expect((await inChinese(['doctor'], { rig })).stdout).toContain('请安装 udev 规则');
  });
});
