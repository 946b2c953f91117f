import { defaultFilters } from '../../engine/chat/filters.ts';
import type { ChatFormat } from '../../engine/chat/format.ts';
import { Component, type Entity } from '../../engine/index.ts';

/** A player's own lists and settings. Like all state, they are saved and travel with the player. */
export class ChatPreferences extends Component {
  static readonly id = 'chat-preferences';
  state = {
    format: 'verbose' as ChatFormat,
    mood: null as string | null,
    /** The id of the language in which the player speaks. */
    language: null as string | null,
    // These three are keyed by search keys.
    aliases: new Map<string, string>(),
    nicknames: new Map<string, string>(),
    macros: new Map<string, string>(),
    ignored: new Set<string>(),
    friends: new Set<string>(),
    ...defaultFilters(),
  };
}

export function preferencesOf(player: Entity): ChatPreferences['state'] {
  return player.get(ChatPreferences).state;
}
