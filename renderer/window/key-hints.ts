import { type CommandName, commandOf, keyOf } from '../../common/ipc/commands';

export const MODIFIER = window.lab.platform === 'darwin' ? 'Cmd' : 'Ctrl';

/** The key that works anywhere, as people write it. */
export function chordOf(name: CommandName): string | undefined {
  const key = keyOf(name, window.lab.platform);
  return key && `${MODIFIER}+${key.replace('Page', 'Page ')}`;
}

export const keyHintOf = (name: CommandName): string | undefined => commandOf(name).chartKey ?? chordOf(name);
