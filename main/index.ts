import { join } from 'node:path';
import { app } from 'electron';
import { homeFolder } from './settings/home';
import { fileArgument } from './shell/launch-arguments';
import { startApp } from './shell/start-app';

const home = homeFolder();
app.setPath('userData', join(home, 'window'));
const file = fileArgument(process.argv, process.cwd());

// The file goes along as data, since Chromium reorders a second instance's arguments.
if (app.requestSingleInstanceLock({ file })) startApp(home, file);
else app.exit();
