import { dirname, join } from 'node:path';
import { app, dialog, type FileFilter, type OpenDialogOptions } from 'electron';
import type { SettingsFile } from '../settings/settings-file';
import type { LabWindow } from './window';

/** The system's Open and Save dialogs. Electron would start each in Downloads, so they are told where the user was. */
export class FileDialogs {
  private lastPicked?: { path: string; newestRecent?: string };

  constructor(
    private readonly window: LabWindow,
    private readonly settings: SettingsFile,
  ) {}

  async pickToOpen(options: OpenDialogOptions): Promise<string[]> {
    const { filePaths } = await dialog.showOpenDialog(this.window.browser, {
      ...options,
      defaultPath: this.lastFolder(),
    });
    this.remember(filePaths.at(0));
    return filePaths;
  }

  async pickToSave(name: string, filters: FileFilter[]): Promise<string | undefined> {
    const { filePath } = await dialog.showSaveDialog(this.window.browser, {
      defaultPath: join(this.lastFolder(), name),
      filters,
      properties: ['showOverwriteConfirmation', 'createDirectory'],
    });
    this.remember(filePath);
    return filePath || undefined;
  }

  private remember(path: string | undefined): void {
    if (path) this.lastPicked = { path, newestRecent: this.settings.current.recentFiles.at(0) };
  }

  /** That of the last pick, unless a file has been opened in another way since. */
  private lastFolder(): string {
    const newestRecent = this.settings.current.recentFiles.at(0);
    const { lastPicked } = this;
    const path = lastPicked && lastPicked.newestRecent === newestRecent ? lastPicked.path : newestRecent;
    return path === undefined ? app.getPath('home') : dirname(path);
  }
}
