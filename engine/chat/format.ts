import { joinSpans, type Span } from '../text/span.ts';
import type { Channel, ChatMessage, Flag } from './message.ts';
import { MOODS } from './moods.ts';

/** `Ana happily tells the group, "Hi"`, or `[Group] Happy, Ana: Hi`. */
export type ChatFormat = 'verbose' | 'concise';

/** How one reader wants a line. */
export interface FormatOptions {
  format?: ChatFormat;
  /** The reader's own name, which tells the two ends of a tell apart. */
  reader?: string;
  /** What to call the message's language. The default is its id. */
  languageName?: string;
}

const TAGS: readonly Flag[] = ['server', 'staff', 'dead', 'team', 'whisper'];

/** A channel without a verb is worded as an action. */
const WORDING: Record<Channel, { label?: string; verb?: string }> = {
  say: { verb: 'says' },
  shout: { label: 'Shout', verb: 'shouts' },
  tell: { label: 'Tell', verb: 'tells you' },
  team: { verb: 'says' },
  group: { label: 'Group', verb: 'tells the group' },
  guild: { label: 'Guild', verb: 'tells the guild' },
  friends: { label: 'Friends', verb: 'tells their friends' },
  emote: {},
  groupEmote: { label: 'Group' },
  guildEmote: { label: 'Guild' },
  system: {},
  error: {},
};

/** Words a whole line round `body`, which is the message's text as this reader perceives it. */
export function formatLine(message: ChatMessage, body: readonly Span[], options: FormatOptions = {}): Span[] {
  const { sender, mood, channel } = message;
  const tags = TAGS.filter((flag) => message.flags.includes(flag)).map(capitalise);
  if (sender === null) return line(brackets(tags), ...body);

  // Quotes keep a name such as "[Staff] Sam" from passing for a tag.
  const text = /^[[［]/.test(sender) ? `"${sender}"` : sender;
  const name: Span = message.flags.includes('character') ? { text } : { text, color: 'friendly' };
  const { label, verb } = WORDING[channel];
  // The star keeps an emote from passing for someone else's speech.
  if (!verb) return line(brackets([...tags, label]), '* ', name, ' ', ...body);

  const language = message.language && (options.languageName ?? message.language);
  const isSentTell = channel === 'tell' && sender === options.reader && message.destination !== sender;
  if (options.format === 'concise') {
    const heading = brackets([...tags, isSentTell ? `To ${message.destination}` : label, language]);
    return line(heading, mood ? `${capitalise(mood)}, ` : '', name, ': ', ...body);
  }
  const adverb = mood && MOODS.get(mood);
  const words = [adverb, isSentTell ? `tells ${message.destination}` : verb, language && `in ${language}`];
  return line(brackets(tags), name, ` ${words.filter(Boolean).join(' ')}, "`, ...body, '"');
}

function line(...parts: (string | Span)[]): Span[] {
  return joinSpans(parts.map((part) => (typeof part === 'string' ? { text: part } : part)).filter(({ text }) => text));
}

function brackets(labels: (string | null | undefined)[]): string {
  return labels.map((label) => (label ? `[${label}] ` : '')).join('');
}

function capitalise(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}
