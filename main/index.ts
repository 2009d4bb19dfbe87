import { join } from 'node:path';
import { app } from 'electron';
import { homeFolder } from './settings/home';
import { fileArguments } from './shell/launch-arguments';
import { startApp } from './shell/start-app';

const home = homeFolder();
app.setPath('userData', join(home, 'window'));
const files = fileArguments(process.argv, process.cwd());

// The files go along as data, since Chromium reorders a second instance's arguments.
if (app.requestSingleInstanceLock({ files })) startApp(home, files);
else app.exit();
