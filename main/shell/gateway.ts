import { ipcMain, type IpcMainInvokeEvent } from 'electron';
import { z } from 'zod';
import { type Handlers, type RequestName, REQUESTS } from '../../common/ipc/contract';
import { type Envelope, WIRE } from '../../common/ipc/wire';
import { messageOf } from '../../common/text';
import type { FileGrants } from './file-grants';
import type { GamepadHost } from './gamepad-host';
import { log } from './log';
import type { LabWindow } from './window';

function checked<Payload>(schema: z.ZodType<Payload>, payload: unknown, name: string): Payload {
  const result = schema.safeParse(payload);
  if (!result.success)
    throw new Error(`Refused a malformed ${name} request: ${result.error.issues[0].message}`);
  return result.data;
}

/** The one door from the pages into main. It checks the sender, the channel and the payload. */
export function openGateway(
  window: LabWindow,
  gamepadHost: GamepadHost,
  handlers: Handlers,
  grants: FileGrants,
): void {
  const serve = (wire: string, answer: (...message: unknown[]) => unknown): void =>
    ipcMain.handle(wire, async (event: IpcMainInvokeEvent, ...message: unknown[]): Promise<Envelope> => {
      try {
        const [name] = message;
        const owner = typeof name === 'string' && name.startsWith('gamepads:') ? gamepadHost : window;
        if (!owner.isOwnPage(event.senderFrame))
          throw new Error('Refused a request from a page that is not the lab');
        return { value: await answer(...message) };
      } catch (error) {
        log.warn(messageOf(error));
        return { error: messageOf(error) };
      }
    });

  serve(WIRE.request, (name, payload) => {
    if (typeof name !== 'string' || !Object.hasOwn(REQUESTS, name))
      throw new Error('Refused an unknown request');
    const handler = handlers[name as RequestName] as (payload: unknown) => unknown;
    return handler(checked<unknown>(REQUESTS[name as RequestName].payload, payload, name));
  });
  serve(WIRE.dropped, (paths) =>
    checked(z.array(z.string()), paths, 'drop').map((path) => grants.grant(path)),
  );
}
