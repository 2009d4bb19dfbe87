import { readFileSync } from 'node:fs';
import JSON5 from 'json5';
import { decodeText } from '../../common/formats/decode-text';
import { Field } from '../../common/formats/json/field';
import { fileError } from '../files/file-errors';

/** Whether an app's module.json5 asks for the permission to vibrate. */
export function requestsVibrate(path: string): boolean {
  try {
    const root = new Field(JSON5.parse(decodeText(readFileSync(path))?.text ?? ''));
    const module = root.get('module').exists ? root.get('module') : root;
    return module
      .get('requestPermissions')
      .items()
      .some((item) => item.get('name').text === 'ohos.permission.VIBRATE');
  } catch (error) {
    throw fileError('read', path, error);
  }
}
