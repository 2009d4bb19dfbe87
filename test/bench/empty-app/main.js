import { join } from 'node:path';
import { app, BrowserWindow } from 'electron';

app.setPath('userData', process.env.HAPTIC_LAB_HOME);
void app
  .whenReady()
  .then(() =>
    new BrowserWindow({ width: 1360, height: 840 }).loadFile(join(import.meta.dirname, 'index.html')),
  );
