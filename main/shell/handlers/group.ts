import type { Handlers, RequestName } from '../../../common/ipc/contract';

/** The handlers of every request whose name starts with the prefix. */
export type Group<Prefix extends string> = Pick<Handlers, Extract<RequestName, `${Prefix}:${string}`>>;
