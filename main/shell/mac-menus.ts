import type { MenuItemConstructorOptions } from 'electron';
import { t } from '../../common/language/translate';

// Electron's own labels for these are English in every language.

export const macAppMenu = (): MenuItemConstructorOptions => ({
  role: 'appMenu',
  submenu: [
    { role: 'about', label: t`About Haptic Lab` },
    { type: 'separator' },
    { role: 'services', label: t`Services` },
    { type: 'separator' },
    { role: 'hide', label: t`Hide Haptic Lab` },
    { role: 'hideOthers', label: t`Hide Others` },
    { role: 'unhide', label: t`Show All` },
    { type: 'separator' },
    { role: 'quit', label: t`Quit Haptic Lab` },
  ],
});

export const macWindowMenu = (): MenuItemConstructorOptions => ({
  role: 'windowMenu',
  label: t`Window`,
  submenu: [
    { role: 'minimize', label: t`Minimize` },
    { role: 'zoom', label: t`Zoom` },
    { type: 'separator' },
    { role: 'front', label: t`Bring All to Front` },
  ],
});
