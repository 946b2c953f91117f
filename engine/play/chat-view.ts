import type { Channel, ChatLine } from '../chat/message.ts';
import type { Span } from '../text/span.ts';

/** A player's own chat. */
export interface ChatView {
  /** The last 100 lines, oldest first, each as this player understood it. */
  lines: readonly ChatLine[];
  /** The number of the last line that `/clear` removed. */
  cleared: number;
  /** What the player can type after a slash, and the names that they may want: for completion. */
  commands: readonly string[];
  names: readonly string[];
  nicknames: readonly string[];
  /** Of `team`, `group` and `guild`, those that the player belongs to. */
  channels: readonly Channel[];
}

declare module './view.ts' {
  interface Views {
    posture: { sitting: boolean };
  }
  interface PrivateViews {
    chat: ChatView;
    targeting: { target: string | null };
  }
  interface Notices {
    /** Someone nearby spoke. The spans are those of the line in the log. */
    speech: { speaker: string; channel: Channel; spans: readonly Span[] };
    /** The player typed a command that only a screen can carry out. */
    cameraAsked: { zoom: 'in' | 'out' | 'reset' };
    screenshotAsked: Record<string, never>;
  }
}
