// Loaded before the app. Playwright can hang if it attaches while a page is loading, so the window waits for it.
// eslint-disable-next-line @typescript-eslint/no-require-imports -- Electron preloads only CommonJS.
const { app } = require('electron');

process.argv.splice(process.argv.indexOf('-r'), 2);
const attached = new Promise((resolve) => (globalThis.__playwright_run = resolve));
const whenReady = app.whenReady.bind(app);
app.whenReady = () => attached.then(whenReady);
