import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { protocol, type ProtocolResponse } from 'electron';
import { currentLanguage } from '../../common/language/translate';

const SCHEME = 'app';
export const PAGE_URL = `${SCHEME}://haptic-lab/index.html`;
export const GAMEPAD_PAGE_URL = `${SCHEME}://haptic-lab/gamepads.html`;

const NONCE_MARK = 'STYLE_NONCE';
const LANGUAGE_MARK = 'PAGE_LANGUAGE';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  // CodeMirror makes a style element, and is given this load's nonce for it.
  `style-src 'self' 'nonce-${NONCE_MARK}'`,
  "font-src 'self'",
  "img-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const CONTENT_TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

const NOT_FOUND: ProtocolResponse = { statusCode: 404, data: Buffer.alloc(0) };

/** Must run before the app is ready. */
export function declarePageScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, codeCache: true } },
  ]);
}

function filledIn(page: Buffer, nonce: string): Buffer {
  return Buffer.from(page.toString().replace(NONCE_MARK, nonce).replace(LANGUAGE_MARK, currentLanguage()));
}

function responseFor(folder: string, url: string): ProtocolResponse {
  // Parsing has removed every `..`, and the path is not decoded, so it cannot leave the folder.
  const file = join(folder, new URL(url).pathname);
  const type = CONTENT_TYPES[extname(file)];
  if (!type) return NOT_FOUND;
  try {
    const body = readFileSync(file);
    const nonce = randomUUID();
    const headers = { 'content-type': type, 'content-security-policy': POLICY.replace(NONCE_MARK, nonce) };
    const data = file.endsWith('.html') ? filledIn(body, nonce) : body;
    return { headers, data, mimeType: type.split(';')[0] };
  } catch {
    return NOT_FOUND;
  }
}

/** Serves the built page from a scheme of its own, since a page on file: could read any file. */
export function servePage(folder: string): void {
  // The newer `protocol.handle` first loads Node's whole fetch, which adds a tenth of a second to the start.
  protocol.registerBufferProtocol(SCHEME, ({ url }, respond) => respond(responseFor(folder, url)));
}
