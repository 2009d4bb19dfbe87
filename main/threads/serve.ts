import { parentPort } from 'node:worker_threads';
import { createBirpc } from 'birpc';
import type { Parent } from './service-thread';

/** The worker's side of a `ServiceThread`. The service is made with a way to tell the parent its news. */
export function serve<News, Service extends object>(
  create: (tell: (news: News) => void) => Service,
): Service {
  const service = create((news) => void parent.hear.asEvent(news));
  const parent = createBirpc<Parent<News>, Service>(service, {
    post: (message) => parentPort?.postMessage(message),
    on: (listener) => parentPort?.on('message', listener),
    bind: 'functions',
  });
  return service;
}
