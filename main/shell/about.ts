import { release } from 'node:os';
import { app, clipboard, dialog } from 'electron';
import { t } from '../../common/language/translate';

export function versionLines(): string[] {
  const { electron, chrome, node } = process.versions;
  return [
    `Haptic Lab ${app.getVersion()}`,
    `Electron ${electron}`,
    `Chromium ${chrome}`,
    `Node ${node}`,
    `${process.platform} ${process.arch} ${release()}`,
  ];
}

/** A message box, since the system's own About panel has no way to copy the versions into a bug report. */
export async function showAbout(): Promise<void> {
  const [message, ...versions] = versionLines();
  const { response } = await dialog.showMessageBox({
    title: t`About Haptic Lab`,
    message,
    detail: t`${versions.join('\n')}\n\nMIT licensed. THIRD-PARTY-NOTICES.md, among the app's resources, names what it includes.`,
    buttons: [t`Close`, t`Copy`],
    noLink: true,
  });
  if (response === 1) await clipboard.writeText(versionLines().join('\n'));
}
