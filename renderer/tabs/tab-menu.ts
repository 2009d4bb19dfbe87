import { t } from '../../common/language/translate';
import { commandItem } from '../window/commands';
import type { MenuEntry } from '../window/context-menu-store';
import { useDialogs } from '../window/dialogs-store';
import { closeTabs } from './close-tabs';
import { inTurn } from './in-turn';
import type { Tab } from './tab';
import { useTabs } from './tabs-store';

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
