import { unreadableFile } from '../../common/formats/parsed-file';
import { withoutExtension } from '../../common/formats/targets';
import type { FileRef } from '../../common/ipc/contract';
import { translatable } from '../../common/language/translate';
import { messageOf } from '../../common/text';
import { useSounds } from '../sound/sounds-store';
import { originOfFile } from '../tabs/origins';
import { readFile, type ReadFile, useReading } from '../tabs/reading-store';
import { Tab } from '../tabs/tab';
import { useTabs } from '../tabs/tabs-store';
import { JobRunner } from '../worker/job-runner';

const runner = new JobRunner();
const waiting: FileRef[] = [];

/** Also for a file that is over its format's limits. */
export function openRead({ file, parsed, hash }: ReadFile): void {
  if (!parsed.effect) return;
  useReading().forget(file);
  useTabs().add(Tab.of({ effect: parsed.effect, text: parsed.text }, originOfFile(parsed, file, hash)));
  void window.lab.request('files:add-recent', file.path);
}

async function openEffect(file: FileRef): Promise<void> {
  const reading = useReading();
  const read = await readFile(file, runner);
  if (!read || reading.pending !== file) return;
  if (read.parsed.effect && !read.parsed.overLimit) openRead(read);
  else reading.refuse(read);
}

async function openSound(file: FileRef): Promise<void> {
  const reading = useReading();
  const sounds = useSounds();
  const { path, name } = file;
  try {
    const effect = await sounds.effectOf(path);
    if (reading.pending !== file) return sounds.closeUnused();
    reading.forget(file);
    useTabs().add(
      Tab.of(
        { effect },
        { name: withoutExtension(name), kind: translatable('From a sound') },
        { soundFile: { path, name } },
      ),
    );
  } catch (error) {
    if (reading.pending === file)
      reading.refuse({ file, parsed: unreadableFile(messageOf(error)), hash: '' });
  }
}

async function openNext(file: FileRef): Promise<void> {
  const tabs = useTabs();
  const reading = useReading();
  const open = tabs.list.find(({ origin }) => origin.file?.path === file.path);
  if (open) return tabs.show(open);
  reading.pending = file;
  reading.pendingPercent = 0;
  await (file.isSound ? openSound(file) : openEffect(file));
  reading.pending = undefined;
}

/** Each gets a tab, one after the other. A file that is open already is shown, and a bad one is listed with its problems. */
export async function openFiles(files: FileRef[]): Promise<void> {
  const isUnderWay = waiting.length > 0;
  waiting.push(...files);
  if (isUnderWay) return;
  while (waiting.length > 0) await openNext(waiting[0]).finally(() => waiting.shift());
}

export function cancelOpening(): void {
  const reading = useReading();
  if (reading.pending?.isSound) void window.lab.request('sound:cancel', reading.pending.path);
  reading.pending = undefined;
  runner.cancel();
  waiting.splice(1);
}
