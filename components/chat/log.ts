import { parseAnsi } from '../../engine/chat/ansi.ts';
import { applyFilters } from '../../engine/chat/filters.ts';
import { formatLine } from '../../engine/chat/format.ts';
import { append, isRepeat } from '../../engine/chat/history.ts';
import { type Channel, type ChatHook, type ChatLine, type ChatMessage, runHooks } from '../../engine/chat/message.ts';
import { packLine, unpackLine } from '../../engine/chat/pack-line.ts';
import { Component, type Entity, notify } from '../../engine/index.ts';
import type {} from '../../engine/play/chat-view.ts';
import { joinSpans, plainText, type Span } from '../../engine/text/span.ts';
import { findLanguage } from '../language/scene-languages.ts';
import { playerName } from './names.ts';
import { perceive, restyle } from './perceive.ts';
import { ChatPreferences, preferencesOf } from './preferences.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    /** A line was added to a player's log. `text` is all that they were shown of it, without styles. */
    chatShown: { player: string; text: string };
  }
}

/** What a player can be invited to. */
export type InvitationKind = 'group' | 'guild' | 'trade';

/** What a player has been shown. Only what they understood is kept, so no view or later lesson reveals the rest. */
export class ChatLog extends Component {
  static readonly id = 'chat-log';
  static readonly requires = [ChatPreferences];
  state = {
    packed: [] as readonly string[],
    shown: 0,
    cleared: 0,
    /** Whose tell `/reply` answers. */
    replyTo: null as string | null,
    latestInvitation: null as InvitationKind | null,
  };
  readonly hooks: ChatHook[] = [];
  #unpacked: { of: readonly string[]; lines: readonly ChatLine[] } | undefined;

  /** Oldest first. The array is replaced and never changed, since views share it. */
  get lines(): readonly ChatLine[] {
    const { packed, shown } = this.state;
    if (this.#unpacked?.of !== packed) {
      this.#unpacked = {
        of: packed,
        lines: packed.map((line, at) => unpackLine(line, shown - packed.length + 1 + at)),
      };
    }
    return this.#unpacked.lines;
  }

  /** Takes a message through this listener's knowledge, then their hooks, then their filters. */
  hear(sent: ChatMessage, names: readonly string[] = [], source?: Entity): void {
    const preferences = preferencesOf(this.entity);
    const reader = playerName(this.entity);
    const { sender } = sent;
    const isCharacter = sent.flags.includes('character');
    const isPlayer = sender !== null && !isCharacter;
    const isExempt = sender === null || sent.flags.includes('staff') || (isPlayer && sender === reader);
    if (isPlayer && !isExempt && preferences.ignored.has(sender)) return;

    const understood = perceive(this.entity, sent, names, source);
    const text = plainText(understood);
    const message = isPlayer ? runHooks(this.hooks, { ...sent, text }) : { ...sent, text };
    if (!message) return;
    const seen = message.text === text ? understood : restyle(message.text, understood);
    const filtered = applyFilters(seen, isExempt ? { ...preferences, spam: false, replace: false } : preferences);
    if (!filtered) return;

    const { channel, language } = message;
    const languageName = language ? findLanguage(this.world, language)?.name : undefined;
    const spans = formatLine(message, filtered.spans, { format: preferences.format, reader, languageName });
    if (source)
      notify(
        this.entity,
        'speech',
        Object.freeze({ speaker: source.uid, channel, spans: joinSpans(filtered.spans) }),
        source,
      );
    if (isCharacter && isRepeat(this.lines, { channel, sender, spans })) return;
    if (isPlayer && channel === 'tell' && sender !== reader) this.state.replyTo = sender;
    this.show(spans, channel, message.sender);
    if (filtered.overflow) this.warn('Your replacements would make that line too long, so it is shown as it was.');
  }

  /** Shows an answer from the game, which may hold ANSI colours. */
  inform(text: string): void {
    this.show(parseAnsi(text), 'system');
  }

  warn(text: string): void {
    this.show(parseAnsi(text), 'error');
  }

  show(spans: readonly Span[], channel: Channel, sender: string | null = null): void {
    const { state, entity, lines } = this;
    const line = { number: ++state.shown, channel, sender, spans };
    state.packed = append(state.packed, packLine(line));
    this.#unpacked = { of: state.packed, lines: append(lines, line) };
    for (const text of plainText(spans).split('\n')) entity.emit('chatShown', { player: playerName(entity), text });
  }

  clear(): void {
    this.state.packed = [];
    this.state.cleared = this.state.shown;
  }
}
