// These add to `Events` and a scene's fields, and emitted types would lose that unless they are imported bare.
import './commands/emotes.ts';
import './commands/game.ts';
import './commands/trade.ts';
import './names.ts';

export { arg } from '../../engine/chat/arguments.ts';
export { Chat } from './chat.ts';
export { defineCommand } from './define-command.ts';
export { broadcast } from './server-lines.ts';
