import { t } from '../../common/language/translate';
import { commandItem } from '../core/commands';
import type { MenuEntry } from '../core/context-menu-store';
import { useDialogs } from '../core/dialogs-store';
import { closeTabs } from '../files/close-tabs';
import type { Tab } from '../tabs/tab';
import { inTurn, useTabs } from '../tabs/tabs-store';

/** The menu of the tab that is shown. */
export function tabMenu(): MenuEntry[] {
  const { active: tab, list } = useTabs();
  const { file } = tab.origin;
  const closing = (label: string, closed: Tab[]): MenuEntry => ({
    label,
    isDisabled: closed.length === 0,
    run: () => inTurn(() => closeTabs(closed)),
  });
  return [
    ...(tab.isPreview ? [{ label: t`Keep It Open`, run: () => (tab.isPreview = false) }] : []),
    {
      label: t`Rename…`,
      hint: 'F2',
      isDisabled: !tab.hasOwnName,
      run: () => useDialogs().open('rename-tab'),
    },
    ...(['duplicate-tab', 'save', 'save-as', 'save-preset'] as const).map(commandItem),
    {
      label: t`Show in Its Folder`,
      isDisabled: !file,
      run: () => file && window.lab.request('files:show', file.path),
    },
    'separator',
    commandItem('close-tab'),
    closing(
      t`Close the Others`,
      list.filter((other) => other !== tab),
    ),
    closing(
      t`Close Those Without Edits`,
      list.filter(({ isEdited }) => !isEdited),
    ),
  ];
}
