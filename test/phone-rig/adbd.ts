// The phone's end of adb's transport protocol, over TCP.
import { once } from 'node:events';
import { createServer } from 'node:net';

const HEADER_BYTES = 24;
const VERSION = 0x01000001;
const MAX_PAYLOAD_BYTES = 2 ** 20;
const SHELL = /^shell,v2,(?:[^:]*,)?raw:(.*)\0$/s;

function shellPacket(id, data) {
  const header = Buffer.from([id, 0, 0, 0, 0]);
  header.writeUInt32LE(data.length, 1);
  return data.length > 0 ? Buffer.concat([header, data]) : data;
}

function serve(socket, phone) {
  const streams = new Map();
  let unread = Buffer.alloc(0);
  let lastId = 0;

  function send(command, first, second, data = Buffer.alloc(0)) {
    const header = Buffer.alloc(HEADER_BYTES);
    header.write(command);
    [first, second, data.length, 0, ~header.readUInt32LE(0) >>> 0].forEach((word, index) =>
      header.writeUInt32LE(word, 4 + 4 * index),
    );
    socket.write(Buffer.concat([header, data]));
  }

  function greet() {
    if (phone.state === 'offline') return;
    if (phone.state === 'unauthorized') return send('AUTH', 1, 0, Buffer.alloc(20));
    const banner = `device::ro.product.name=rig;ro.product.model=${phone.model};features=${phone.features}`;
    send('CNXN', VERSION, MAX_PAYLOAD_BYTES, Buffer.from(banner));
  }

  async function open(theirId, service) {
    if (phone.isHanging) return;
    const command = SHELL.exec(service)?.[1];
    if (command === undefined) return send('CLSE', 0, theirId);
    const ourId = ++lastId;
    const stream = { hangUp: new AbortController(), hasAnswered: false };
    streams.set(ourId, stream);
    send('OKAY', ourId, theirId);
    const { stdout = '', stderr = '', status = 0 } = await phone.run(command, stream.hangUp.signal);
    if (stream.hangUp.signal.aborted) return;
    stream.hasAnswered = true;
    const packets = [Buffer.from(stdout), Buffer.from(stderr), Buffer.from([status])];
    send('WRTE', ourId, theirId, Buffer.concat(packets.map((data, index) => shellPacket(index + 1, data))));
  }

  function receive(command, theirId, ourId, data) {
    if (command === 'CNXN' || (command === 'AUTH' && theirId === 2)) greet();
    if (command === 'OPEN') void open(theirId, data.toString());
    if (command === 'WRTE') send('OKAY', ourId, theirId);
    const stream = streams.get(ourId);
    if (!stream || !(command === 'CLSE' || (command === 'OKAY' && stream.hasAnswered))) return;
    streams.delete(ourId);
    stream.hangUp.abort();
    send('CLSE', ourId, theirId);
  }

  socket.setNoDelay();
  socket.on('error', () => {});
  socket.on('close', () => streams.forEach(({ hangUp }) => hangUp.abort()));
  socket.on('data', (chunk) => {
    unread = Buffer.concat([unread, chunk]);
    while (unread.length >= HEADER_BYTES && unread.length >= HEADER_BYTES + unread.readUInt32LE(12)) {
      const message = unread.subarray(0, HEADER_BYTES + unread.readUInt32LE(12));
      unread = unread.subarray(message.length);
      receive(
        message.toString('latin1', 0, 4),
        message.readUInt32LE(4),
        message.readUInt32LE(8),
        message.subarray(HEADER_BYTES),
      );
    }
  });
}

export async function startAdbd(phone) {
  const sockets = [];
  const server = createServer((socket) => {
    sockets.push(socket);
    serve(socket, phone);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    port: server.address().port,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
