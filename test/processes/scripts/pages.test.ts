import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { scratchFile, scratchFolder } from '../../support/files';
import { continuous, ohosFile } from '../../support/ohos';
import { runCli } from '../../support/processes';

const IMPORT = "import { vibrator } from '@kit.SensorServiceKit';\n";
const tapping = (...labels) => [...labels.flatMap((label) => ['--tap', label]), '--tap-gap', '10'];
const linesOf = (text) => text.trimEnd().split('\n');

/** Runs the first of the files. */
function run(files, args = []) {
  const folder = scratchFolder();
  const [script] = Object.entries(typeof files === 'string' ? { 'Page.ets': files } : files).map(
    ([name, content]) => {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      return scratchFile(name, content, folder);
    },
  );
  return runCli(['run', script, '--device', 'virtual', ...args]);
}

const SHOP = `import { TitleBar } from '../missing/TitleBar';
import lazy { window } from '@kit.ArkUI';

@Extend(Text) function big(size: number) { .fontSize(size).fontColor(Color.Red) }
@Extend(Button) function logs(word: string) {
  .onClick(() => console.log(word))
}
@Styles function card() { .width('100%') }
@Builder function footer($$: { word: string }) { Text($$.word).onClick(() => console.log('footer')) }

@Component
struct Counter {
  @Link @Watch('changed') count: number;
  @Prop step: number = 1
  @Consume('theme') look: string;
  @BuilderParam content: () => void;
  private own = 0;
  changed() { console.log('count', this.count, 'own', ++this.own, this.look) }
  build() {
    Row() { Button({ type: ButtonType.Circle }) { Text('more') }.onClick(() => { this.count += this.step }); Row() {} this.content() }
  }
}

@CustomDialog
struct Ask {
  controller: CustomDialogController
  agree?: () => void
  build() { Button('yes').onClick(() => { this.agree?.(); this.controller.close() }) }
}

@Entry
@Component
export default struct Shop {
  @State count: number = 0;
  @State isOn: boolean = false
  @Provide('theme') look: string = 'dark';
  @StorageLink('items') items: Array<string> = ['tea', 'tea'];
  private scroller: Scroller = new Scroller();
  private stage = window.findWindow('main');
  dialog = new CustomDialogController({ builder: Ask({ agree: () => console.log('agreed') }) });

  @Styles pressed() { .opacity(0.5) }
  @Builder item(name: string, index: number) {
    ListItem() { Text(name).big(window.size()) }.onClick(() => console.log(name, index))
  }

  build() {
    Column({ space: window.gap() })
    {
      TitleBar({ title: $r('app.string.title') }) { Image($r('app.media.back')).onClick(() => {}) }
      Counter({ count: $count, step: this.count + 2 }) { Text('inside').onClick(() => console.log(this.count)) }
      if (this.count > 0) Text('reset').card().onClick(() => { this.count = 0 })
      else { Blank() }
      List({ scroller: this.scroller }) {
        ForEach(this.items, (name: string, index: number) => { this.item(name, index) }, (name: string) => name)
      }.stateStyles({ normal: { .opacity(1) }, pressed: this.pressed })
      Row() {
        Text('Buzz')
        Toggle({ type: ToggleType.Switch, isOn: $$this.isOn }).onChange((isOn: boolean) => console.log('on', isOn))
      }
      Stack().id('pad').onTouch((event: TouchEvent) => { if (event.type === TouchType.Down) console.log('down') })
      Text('hold').gesture(LongPressGesture({ repeat: false }).onAction(() => console.log('held')))
      Button('ask').onClick(() => animateTo({ curve: Curve.Ease }, () => this.dialog.open()))
      Button('styled').logs('by a style')
      footer({ word: 'end' })
    }
    .width('100%')
  }
}`;

describe('a page', () => {
  it('lists what can be tapped, whatever its layout needs', async () => {
    const { status, stdout, stderr } = await run(SHOP);
    expect([status, stderr]).toEqual([0, '']);
    expect(
      linesOf(stdout)
        .slice(1)
        .map((line) => line.trim()),
    ).toEqual(['back', 'more', 'inside', 'tea', 'tea #2', 'Buzz', 'pad', 'hold', 'ask', 'styled', 'end']);
  });

  it('keeps its state from tap to tap, and shows what that state brings', async () => {
    const { stdout, stderr } = await run(SHOP, tapping('more', 'more', 'inside', 'reset', 'inside'));
    expect([linesOf(stdout), stderr]).toEqual([
      ['count 2 own 1 dark', 'count 6 own 2 dark', '6', 'count 0 own 3 dark', '0'],
      '',
    ]);
  });

  it('takes taps on items, switches, touch handlers, gestures and dialogs', async () => {
    const { stdout } = await run(
      SHOP,
      tapping('tea #2', 'Buzz', 'pad', 'hold', 'ask', 'yes', 'styled', 'end'),
    );
    expect(linesOf(stdout)).toEqual(['tea 1', 'on true', 'down', 'held', 'agreed', 'by a style', 'footer']);
  });

  it('lists the labels that it has when it is given another', async () => {
    expect(await run(SHOP, tapping('reset'))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/labelled "reset"[^]*\n {2}more\n/),
    });
  });

  it('goes through its lifecycle, and on past a call that only a phone has', async () => {
    const { status, stdout, stderr } = await run(
      `import { sensor } from '@kit.SensorServiceKit';
      @Entry @ComponentV2 struct Page {
        @Local words: string[] = [];
        @Computed get label(): string { return this.words.join(' ') }
        @Monitor('words') told() { console.log('monitored') }
        async aboutToAppear() { await new Promise((resolve) => setTimeout(resolve, 50)); this.words = ['go', 'on']; }
        onPageShow() { console.log('shown');
          sensor.on(sensor.SensorId.GRAVITY, () => {}) }
        aboutToDisappear() { console.log('gone') }
        build() { Repeat<string>([this.label]).each((each: RepeatItem<string>) => { Text(each.item).onClick(() => console.log('tapped')) }) }
      }`,
      tapping('go on'),
    );
    expect([status, linesOf(stdout)]).toEqual([0, ['shown', 'monitored', 'tapped', 'gone']]);
    expect(stderr).toMatch(/Page\.ets, line 8: sensor\.on of @kit\.SensorServiceKit exists only on a phone/);
  });

  it.each([
    ['aboutToAppear() {\n throw new Error("mine") }\n build() {}', /line 3: mine/],
    ['async aboutToAppear() {\n await 0; throw new Error("mine") }\n build() {}', /line 3: mine/],
    [
      'build() {\n Row() {\n Button("go")\n.width(\n1)\n.onClick(async () => {\n null.x }) } }',
      /line 8: Cannot read/,
    ],
    ['build() {\n Row() { Text(]) } }', /Page\.ets, line 3: Unexpected token/],
  ])('ends on an error of its own, at its line (%#)', async (body, message) => {
    expect(await run(`@Entry @Component struct Page {\n${body}\n}`, tapping('go'))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
  });

  it('follows its state: structs come and go, bindings go both ways, and watchers hear', async () => {
    const { status, stdout } = await run(
      `import { load } from './missing';
      @ComponentV2 struct Mode {
        @Param name: string = '';
        @Param level: number = 0;
        @Event $level: (level: number) => void;
        @Event unused: () => void;
        aboutToAppear() { console.log('+', this.name) }
        aboutToDisappear() { console.log('-', this.name) }
        build() { Button(this.name).onClick(() => { this.unused(); this.$level(this.level + 1) }) }
      }
      @Entry @Component struct Page {
        @State isOn: boolean = false;
        @State level: number = 0;
        @State @Watch('told') log: number[] = [];
        told() { console.log('log', this.log) }
        async fetch() { await 0; load() }
        aboutToAppear() { this.fetch() }
        build() {
          Toggle({ isOn: $$this.isOn }).id('switch')
          if (this.isOn) { Mode({ name: 'on', level: this.level!! }) } else { Mode({ name: 'off' }) }
          Button('note').onClick(() => this.log.push(this.level))
        }
      }`,
      tapping('switch', 'on', 'on', 'note', 'switch'),
    );
    expect([status, linesOf(stdout)]).toEqual([
      0,
      ['+ off', '+ on', '- off', 'log [ 2 ]', '+ off', '- on', '- off'],
    ]);
  });

  it("finds its app's texts, raw files and other modules", async () => {
    const { stdout, stderr } = await run(
      {
        'main/ets/pages/Page.ets': `import { Haptics, Kind, Options } from '../tools';
          @Entry @Component struct Page { build() { Button($r('app.string.go', 2)).onClick(() => Haptics.play(getContext(this), Kind.Hum)) } }`,
        'main/ets/tools/Index.ets': "export { Haptics, Kind, Options } from './Haptics';",
        'main/ets/tools/Haptics.ets': `${IMPORT}export interface Options { loud: boolean }
          export enum Kind { Hum = 'hum.json' }
          export namespace Haptics {
            export interface Unused {}
            export let plays = 0;
            export function play(context: Context, kind: Kind) {
              const hapticFd = context.getApplicationContext().resourceManager.getRawFdSync(kind);
              vibrator.startVibration({ type: 'file', hapticFd }, { usage: 'touch' }).then(() => console.log('played', ++plays, Haptics.plays));
            }
          }`,
        'main/resources/base/element/string.json': { string: [{ name: 'go', value: '振动 %d 次' }] },
        'main/resources/rawfile/hum.json': ohosFile(continuous(0, 10)),
      },
      tapping('振动 2 次'),
    );
    expect([stdout, stderr]).toEqual(['played 1 1\n', '']);
  });
});

describe('a script', () => {
  it('loads with any import, and fails only where it uses one that is not there', async () => {
    const { status, stdout, stderr } = await run(`import { audio } from '@kit.AudioKit';
      import * as tools from '@pura/harmony-utils';
      import Base, { Other } from 'some-framework';
      import native from 'libentry.so';
      export { Gone } from './gone';
      class Mine extends Base { mode = audio.AudioRingMode.SILENT }
      console.log(new Mine().mode, [Other, native].length);
      tools.LogUtil.info('x');`);
    expect([status, stdout]).toEqual([1, '[audio.AudioRingMode.SILENT] 2\n']);
    expect(stderr).toMatch(/^\S*Page\.ets, line 8: LogUtil\.info of @pura\/harmony-utils cannot be used/);
  });

  it.each([
    [
      `import hilog from '@ohos.hilog'; hilog.info(0, 't', '%{public}s %{public}d%% %s %{private}s', '%d', 8, 'a', 'b');`,
      'I t: %d 8% <private> <private>',
    ],
    [
      `import { preferences } from '@kit.ArkData'; const file = await preferences.getPreferences(getContext(), 'a'); file.putSync('on', false); await file.flush();
      preferences.getPreferencesSync(getContext(), { name: 'a' }).get('on', true, (error, on) => console.log(on, file.getSync('other', 3)));`,
      'false 3',
    ],
    [
      "PersistentStorage.persistProp('a', 1); AppStorage.setOrCreate<number>('b', 2); console.log(AppStorage.get('a'), AppStorage.Get('b'), AppStorage.set('c', 3));",
      '1 2 false',
    ],
    [
      "import { deviceInfo } from '@kit.BasicServicesKit'; console.log(deviceInfo.deviceType, deviceInfo.sdkApiVersion >= 18);",
      'phone true',
    ],
    [
      "import { promptAction } from '@kit.ArkUI'; promptAction.showToast({ message: $r('app.string.done') });",
      '[toast] done',
    ],
    [
      "console.log(canIUse('SystemCapability.Sensors.MiscDevice'), canIUse('SystemCapability.Telephony.Call'));",
      'true false',
    ],
    [
      "import manager from '@ohos.resourceManager'; console.log((await manager.getResourceManager()).getRawFileListSync(''), $rawfile('a').params);",
      "[ 'Page.ets' ] [ 'a' ]",
    ],
    [
      "import { Vibrator } from '@kit.SensorServiceKit'; Vibrator.vibrate({ mode: 'short', success: () => console.log('success'), complete: () => console.log('complete') });",
      'success\ncomplete',
    ],
    [
      '@ObservedV2 class Options { @Trace on: boolean = true; }\nconsole.log(new Options().on, "struct a", /struct b/.source);',
      'true struct a struct b',
    ],
    [
      `${IMPORT}const listener = () => {}; vibrator.onVibratorStateChange(listener); vibrator.offVibratorStateChange(listener); console.log('ended');`,
      'ended',
    ],
  ])('has a working stand-in (%#)', async (code, printed) => {
    expect(await run(code)).toEqual(
      expect.objectContaining({ status: 0, stdout: `${printed}\n`, stderr: '' }),
    );
  });

  it('is told of a decorator or a global that does nothing here', async () => {
    const { status, stderr } = await run('\n@Mine class A {}\nLogger.info(Color.Red);');
    expect([status, linesOf(stderr)]).toEqual([
      0,
      [
        expect.stringMatching(/line 2: @Mine .* not applied/),
        expect.stringContaining('Logger.info is not known'),
      ],
    ]);
  });

  it('goes on after a refusal that nothing catches, but not after one that it awaits', async () => {
    const call = "vibrator.startVibration({ type: 'preset', effectId: 'vendor.click' }, { usage: 'touch' });";
    expect(await run(`${IMPORT}${call} setTimeout(() => console.log('carried on'), 50);`)).toMatchObject({
      status: 0,
      stdout: 'carried on\n',
      stderr: expect.stringMatching(/no preset[^]*line 2: Nothing catches/),
    });
    expect((await run(`${IMPORT}await ${call}`)).status).toBe(1);
  });

  it('shows each call with its time and its outcome under --trace', async () => {
    const { stdout } = await run(
      `${IMPORT}import old from '@system.vibrator';
      await vibrator.startVibration({ type: 'time', duration: 9000 }, { usage: 'alarm' });
      await new Promise((resolve) => setTimeout(resolve, 120));
      old.vibrate();
      vibrator.isSupportEffect('none', () => {});
      try { vibrator.startVibration(); } catch {}
      vibrator.stopVibration();`,
      ['--trace'],
    );
    expect(linesOf(stdout)).toEqual([
      "     0 ms  startVibration({ type: 'time', duration: 9000 }, { usage: 'alarm' }) -> ok",
      expect.stringMatching(/[1-9]\d* ms {2}Vibrator\.vibrate\(\) -> refused: 14600101 .*alarm/),
      expect.stringContaining("isSupportEffect('none', callback) -> false"),
      expect.stringContaining('startVibration() -> threw 401'),
      expect.stringContaining('stopVibration() -> ok; stopped a time vibration with usage alarm'),
    ]);
  });
});
