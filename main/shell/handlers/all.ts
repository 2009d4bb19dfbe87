import type { Handlers } from '../../../common/ipc/contract';
import type { Engine } from '../../engine/engine';
import { libraryPlace } from '../../library/place';
import { presetFinder } from '../../library/preset-finder';
import type { RecoveryFile } from '../../settings/recovery-file';
import type { SettingsFile } from '../../settings/settings-file';
import { FileDialogs } from '../file-dialogs';
import type { FileGrants } from '../file-grants';
import type { FileInbox } from '../file-inbox';
import type { GamepadHost } from '../gamepad-host';
import type { LabWindow } from '../window';
import { apiHandlers } from './api';
import { appHandlers } from './app';
import { deviceHandlers } from './devices';
import { fileHandlers } from './files';
import { libraryHandlers } from './library';
import { motionHandlers } from './motion';
import { playbackHandlers } from './playback';
import { soundHandlers } from './sound';
import { tabHandlers } from './tabs';

interface ShellParts {
  window: LabWindow;
  engine: Engine;
  settings: SettingsFile;
  recovery: RecoveryFile;
  grants: FileGrants;
  inbox: FileInbox;
  gamepadHost: GamepadHost;
}

/** Main's answer to each request of the contract. */
export function allHandlers({
  window,
  engine,
  settings,
  recovery,
  grants,
  inbox,
  gamepadHost,
}: ShellParts): Handlers {
  const { emit } = window;
  const dialogs = new FileDialogs(window, settings);
  const findPreset = presetFinder(() => libraryPlace(settings));
  return {
    ...appHandlers(window, settings, recovery, grants, inbox),
    ...apiHandlers({ engine, findPreset }, settings, grants, emit),
    ...libraryHandlers(window, dialogs, settings, grants),
    ...fileHandlers(dialogs, grants, settings),
    ...soundHandlers(grants, emit),
    ...tabHandlers(recovery, grants, emit),
    ...playbackHandlers(engine, settings, emit),
    ...motionHandlers(engine, window),
    ...deviceHandlers(engine, gamepadHost, settings, emit),
  };
}
