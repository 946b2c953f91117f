export type { RemoteSession } from '../play/wire/remote-session.ts';
export { type ConnectOptions, connect } from './connect.ts';
export type { ServerHealth } from './server/health.ts';
export type { ServeOptions } from './server/options.ts';
export { type Server, serve } from './server/serve.ts';
