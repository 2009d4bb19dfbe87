import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app } from 'electron';
import { homeFolder } from './settings/home';
import { startApp } from './shell/start-app';

/** The files named on the command line. Unless the app is packaged, its own folder comes first. */
function fileArguments(argv: string[], workingFolder: string): string[] {
  const files = argv
    .slice(1)
    .filter((argument) => argument !== '' && !argument.startsWith('-'))
    .slice(process.defaultApp ? 1 : 0);
  // A Linux file manager may pass a URL.
  return files.map((file) =>
    file.startsWith('file:///') ? fileURLToPath(file) : resolve(workingFolder, file),
  );
}

const home = homeFolder();
app.setPath('userData', join(home, 'window'));
const files = fileArguments(process.argv, process.cwd());

// The files go along as data, since Chromium reorders a second instance's arguments.
if (app.requestSingleInstanceLock({ files })) startApp(home, files);
else app.exit();
