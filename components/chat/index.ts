export { arg } from '../../engine/chat/arguments.ts';
export { Chat } from './chat.ts';
export { defineCommand } from './define-command.ts';
export { broadcast } from './server-lines.ts';
