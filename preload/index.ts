import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Bridge } from '../common/ipc/contract';
import { type Envelope, WIRE } from '../common/ipc/wire';

async function invoke<Reply>(channel: string, ...message: unknown[]): Promise<Reply> {
  const envelope = (await ipcRenderer.invoke(channel, ...message)) as Envelope;
  if ('error' in envelope) throw new Error(envelope.error);
  return envelope.value as Reply;
}

const bridge: Bridge = {
  platform: process.platform,
  request: (name, ...payload) => invoke(WIRE.request, name, ...payload),
  on(name, listener) {
    ipcRenderer.on(`${WIRE.event}:${name}`, (_event, payload: Parameters<typeof listener>[0]) =>
      listener(payload),
    );
  },
  admitDropped: (files) =>
    invoke(WIRE.dropped, files.map((file) => webUtils.getPathForFile(file as File)).filter(Boolean)),
};

contextBridge.exposeInMainWorld('lab', bridge);
