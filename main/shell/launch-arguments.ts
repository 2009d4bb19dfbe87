import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The files named on the command line. Unless the app is packaged, its own folder comes first. */
export function fileArguments(argv: string[], workingFolder: string): string[] {
  const files = argv
    .slice(1)
    .filter((argument) => argument !== '' && !argument.startsWith('-'))
    .slice(process.defaultApp ? 1 : 0);
  // A Linux file manager may pass a URL.
  return files.map((file) =>
    file.startsWith('file:///') ? fileURLToPath(file) : resolve(workingFolder, file),
  );
}
