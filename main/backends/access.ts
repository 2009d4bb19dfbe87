import { accessSync, constants } from 'node:fs';
import { codeOf } from '../files/file-errors';

/** Whether Linux would refuse to open a device node, found out without opening it. */
export function isDenied(path: string): boolean {
  try {
    if (process.platform === 'linux') accessSync(path, constants.R_OK | constants.W_OK);
    return false;
  } catch (error) {
    return codeOf(error) === 'EACCES';
  }
}
