import type { Span } from '../text/span.ts';

/** Who a message is for, and how it is worded. `system` and `error` lines come from the game. */
export type Channel =
  | 'say'
  | 'shout'
  | 'emote'
  | 'tell'
  | 'team'
  | 'group'
  | 'groupEmote'
  | 'guild'
  | 'guildEmote'
  | 'friends'
  | 'system'
  | 'error';

/** Each is shown as a tag before the line, except `character`, which marks a speaker who is not a player. */
export type Flag = 'server' | 'staff' | 'dead' | 'team' | 'whisper' | 'character';

/** One thing said, as plain data. */
export interface ChatMessage {
  readonly sender: string | null;
  /** The player that a tell is for, or the name of a guild or team. */
  readonly destination: string | null;
  readonly channel: Channel;
  readonly mood: string | null;
  /** A language's id, or null for speech that everyone understands. */
  readonly language: string | null;
  readonly flags: readonly Flag[];
  /** Game code may colour it with ANSI codes. */
  readonly text: string;
}

/** A message as one reader was shown it. */
export interface ChatLine {
  /** Counts up for that reader, so a line that arrives twice is known. */
  readonly number: number;
  readonly channel: Channel;
  readonly sender: string | null;
  readonly spans: readonly Span[];
}

/** Returns a changed copy of a message, `null` to block it, or nothing to let it pass. */
export type ChatHook = (message: ChatMessage) => ChatMessage | null | undefined;

/** A message with defaults for the fields left out: no sender, on the `system` channel. */
export function chatMessage(fields: Partial<ChatMessage> & { text: string }): ChatMessage {
  return { sender: null, destination: null, channel: 'system', mood: null, language: null, flags: [], ...fields };
}

/** Passes a message through hooks in order. Once one blocks it, the rest do not run. */
export function runHooks(hooks: readonly ChatHook[], message: ChatMessage): ChatMessage | null {
  let current = message;
  for (const hook of hooks) {
    const result = hook(current);
    if (result === null) return null;
    current = result ?? current;
  }
  return current;
}
