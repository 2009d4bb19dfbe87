import { t } from '../../common/language/translate';
import { messageOf } from '../../common/text';
import { useNotices } from '../core/notices-store';
import { useReading } from '../tabs/reading-store';
import type { Tab } from '../tabs/tab';
import { useSounds } from './sounds-store';

/** Looks for the sound or the video that the tab's file or preset is linked to. */
export async function followLink(tab: Tab, mayLeaveFolder = false): Promise<void> {
  const { file, presetId, parsed } = tab.origin;
  const isPreset = !file || parsed?.format === 'preset';
  const found = await window.lab.request('media:find', {
    path: file?.path,
    presetId,
    isPreset,
    mayLeaveFolder,
  });
  if (!found || tab.soundFile) return;
  tab.mediaOffsetMs = found.link.offsetMs;
  tab.linkedAnalysis = found.link.analysis;
  tab.unfollowed = found.state === 'found' ? undefined : found;
  if (found.state === 'found') tab.soundFile = { path: found.file.path, name: found.file.name };
}

/** The link is saved with the effect, so changing it gives the tab something to save. */
export function markLinkEdited(tab: Tab): void {
  if (!tab.isEdited) tab.commit({ ...tab.snapshot });
}

/** Asks for a sound or a video to design against. The events stay as they are. */
export async function attachMedia(tab: Tab): Promise<void> {
  const file = await window.lab.request('media:pick');
  if (!file) return;
  const sounds = useSounds();
  const reading = useReading();
  reading.pending = file;
  reading.pendingPercent = 0;
  useNotices().clear('sound');
  try {
    await sounds.load(file.path);
    if (reading.pending !== file) return;
    tab.soundFile = { path: file.path, name: file.name };
    tab.unfollowed = undefined;
    markLinkEdited(tab);
  } catch (error) {
    if (reading.pending === file)
      useNotices().fail(t`${file.name} was not attached. ${messageOf(error)}`, 'sound');
  } finally {
    if (reading.pending === file) reading.pending = undefined;
    sounds.closeUnused();
  }
}

export function removeMedia(tab: Tab): void {
  tab.soundFile = undefined;
  tab.unfollowed = undefined;
  tab.isMediaRemoved = true;
  tab.mediaOffsetMs = 0;
  markLinkEdited(tab);
  useSounds().closeUnused();
}
