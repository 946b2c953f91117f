import { chatMessage, type Flag } from '../../engine/chat/message.ts';
import type { World } from '../../engine/index.ts';
import { ChatRelay } from './relay.ts';

/** Who gets a line from the game, and how it is tagged. */
export interface BroadcastOptions {
  /** One player's name, in whatever world they are. The default is everyone in every world. */
  to?: string;
  /** Shows the tag `[Server]`. The default is true. */
  tag?: boolean;
  /** Shows the tag `[Whisper]`. */
  whisper?: boolean;
}

/** Shows players a line from the game. It may hold ANSI colours, and no hook sees it. */
export function broadcast(
  world: World,
  text: string,
  { to, tag = true, whisper = false }: BroadcastOptions = {},
): void {
  const flags: Flag[] = [];
  if (tag) flags.push('server');
  if (whisper) flags.push('whisper');
  const envelope = { message: chatMessage({ flags, text }), to: to === undefined ? null : [to] };
  world.get(ChatRelay).send(envelope);
  if (to !== undefined) return;
  for (const { name, ready } of world.shard.worlds) {
    if (ready && name !== world.name) world.shard.post(name, 'chatRelayed', envelope);
  }
}
