import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The file named on the command line. Unless the app is packaged, its own folder comes first. */
export function fileArgument(argv: string[], workingFolder: string): string | undefined {
  const file = argv
    .slice(1)
    .filter((argument) => !argument.startsWith('-'))
    .at(process.defaultApp ? 1 : 0);
  // A Linux file manager may pass a URL.
  return file && (file.startsWith('file:///') ? fileURLToPath(file) : resolve(workingFolder, file));
}
