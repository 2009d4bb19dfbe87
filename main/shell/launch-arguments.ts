import { resolve } from 'node:path';

/** The file named on the command line. Unless the app is packaged, its own folder comes first. */
export function fileArgument(argv: string[], workingFolder: string): string | undefined {
  const file = argv
    .slice(1)
    .filter((argument) => !argument.startsWith('-'))
    .at(process.defaultApp ? 1 : 0);
  return file && resolve(workingFolder, file);
}
