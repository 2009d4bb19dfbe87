import { setImmediate, setTimeout } from 'node:timers/promises';
import { t } from '../../common/language/translate';
import { UserError } from '../../common/text';
import type { ArkRuntime } from './ark-runtime';
import type { Resources } from './stand-ins/resources';
import type { Use } from './ui/fields';
import type { Struct } from './ui/screen-builder';
import { type Tappable, tappablesOf } from './ui/tappables';
import type { View } from './ui/view';

export interface PageOptions {
  scriptUrl: string;
  taps: string[];
  tapGapMs: number;
  resources: Resources;
  print(line: string): void;
}

/** How long a page may take over its asynchronous set-up before it is tapped anyway. */
const SETTLING_MS = 1000;
/** How often the page is built anew, so that it follows what its timers and promises change. */
const REBUILD_MS = 50;

/** The script's own `@Entry`, or else one that it imports. Asked to tap, any struct of the script will do. */
function pageOf({ builder }: ArkRuntime, { scriptUrl, taps }: PageOptions): Struct | undefined {
  const structs = [...builder.structs.values()];
  const entries = structs.filter(({ decorators }) => decorators.Entry);
  const isOwn = ({ url }: Struct): boolean => url === scriptUrl;
  return entries.findLast(isOwn) ?? entries.at(-1) ?? (taps.length > 0 ? structs.findLast(isOwn) : undefined);
}

const listOf = (tappables: Tappable[]): string[] => tappables.map(({ label }) => `  ${label}`);

/** A label may be on its way, so it is waited for a little. */
async function find(look: () => Tappable[], wanted: string, patienceMs = SETTLING_MS): Promise<Tappable> {
  const tappables = look();
  const found =
    tappables.find(({ label }) => label === wanted) ??
    tappables.find(({ otherLabels }) => otherLabels.includes(wanted));
  if (found) return found;
  if (patienceMs > 0) {
    await setTimeout(REBUILD_MS);
    return find(look, wanted, patienceMs - REBUILD_MS);
  }
  const known =
    tappables.length > 0
      ? [t`Give one of these:`, ...listOf(tappables)].join('\n')
      : t`The page has nothing to tap.`;
  throw new UserError(t`Nothing on the page is labelled "${wanted}". ${known}`);
}

/** Creates the script's page, if it has one, and then lists what can be tapped or taps it. */
export async function runPage(runtime: ArkRuntime, options: PageOptions): Promise<void> {
  const { builder, dialogs } = runtime;
  const { taps, tapGapMs, resources } = options;
  const page = pageOf(runtime, options);
  if (!page && taps.length > 0)
    throw new UserError(
      t`The script has no page to tap. Leave out --tap, or run the file with the @Entry struct.`,
    );
  const component = [...builder.structs.values()].findLast(({ url }) => url === options.scriptUrl);
  if (!page && component)
    runtime.warn(t`No struct is an @Entry. With --tap, ${component.type.name} is built by itself.`);
  if (!page) return;
  const use: Use = { props: {}, links: {} };
  const build = (): View => builder.build([[page, use], ...dialogs]);

  const first = build();
  const [{ instance }] = builder.mounted.values();
  const switched = new Map<string, boolean>();
  const look = (): Tappable[] => tappablesOf(build(), resources.textOf, switched);
  const rebuilding = setInterval(build, REBUILD_MS).unref();
  for (const view of first.tree)
    for (const name of ['onAppear', 'onShown']) builder.attempt(() => view.handler(name)?.());
  builder.callHook(instance, 'onPageShow');
  process.once('beforeExit', () => {
    // A last change may start a vibration, which has to end before the page does.
    build();
    void setImmediate();
    process.once('beforeExit', () => {
      clearInterval(rebuilding);
      builder.callHook(instance, 'onPageHide');
      for (const each of builder.mounted.values()) builder.callHook(each.instance, 'aboutToDisappear');
    });
  });
  await settled(builder.pending);

  for (const [index, wanted] of taps.entries()) {
    if (index > 0) await setTimeout(tapGapMs);
    const tappable = await find(look, wanted);
    // Not awaited, as on a phone: a handler may go on for as long as it likes.
    void tappable.tap();
    build();
  }
  if (taps.length > 0) return;
  const tappables = look();
  const { name } = page.type;
  const heading =
    tappables.length > 0 ? t`${name} can be tapped with --tap on:` : t`${name} has nothing to tap.`;
  for (const line of [heading, ...listOf(tappables)]) options.print(line);
}

async function settled(pending: unknown[]): Promise<void> {
  const timer = new AbortController();
  // The copies are only waited for. What one of them throws is reported like any other uncaught error.
  const finished = Promise.allSettled(pending.map((each) => Promise.resolve(each).catch(reportLater)));
  await Promise.race([
    finished,
    setTimeout(SETTLING_MS, undefined, { signal: timer.signal }).catch(() => {}),
  ]);
  timer.abort();
  await setImmediate();
}

function reportLater(error: unknown): void {
  // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- it is the script's own, whatever that threw
  void Promise.reject(error);
}
