import { CHAT_LIMITS, longerThan } from './limits.ts';
import { type Refusal, refuse } from './reply.ts';
import { searchKey } from './search.ts';

const TARGET = /%t(?![\p{L}\p{N}])/giu;

/** Makes a line a command: `:` stands for `/emote`, and plain text gets the default command. A smiley is plain text. */
export function asCommand(line: string, defaultCommand = '/say', emote = '/emote'): string {
  // An input method for Chinese or Japanese types the full-width slash.
  if (/^[/／]/.test(line)) return `/${line.slice(1)}`;
  if (/^:(\s|$|\p{L}{2}|\p{Lo}|%t)/u.test(line)) return `${emote} ${line.slice(1).trim()}`.trim();
  return `${defaultCommand} ${line}`;
}

/** The name of a line's command, without its slash, and the text after that. */
export function splitCommand(line: string): [name: string, text: string] {
  const [head = '', name = ''] = /^\/(\S*)\s*/.exec(line) ?? [];
  return [name, line.slice(head.length)];
}

/** Expands the alias that starts a line, once. `aliases` maps a search key, without its slash, to a line. */
export function expandAlias(line: string, aliases: ReadonlyMap<string, string>): string {
  const [name, text] = splitCommand(line);
  const meaning = aliases.get(searchKey(name));
  return meaning === undefined ? line : `${meaning} ${text}`.trim();
}

/** Puts the target's name for each `%t`, and checks the length of the result. */
export function expandTarget(text: string, target: string | undefined): string | Refusal {
  if (target === undefined && text.search(TARGET) >= 0) {
    return refuse('noTarget', '%t stands for your target, and you have none. Choose one with /target.');
  }
  const expanded = text.replace(TARGET, () => target ?? '');
  if (!longerThan(expanded, CHAT_LIMITS.expanded)) return expanded;
  return refuse('tooLong', `That line expands to more than ${CHAT_LIMITS.expanded} characters, so it was not sent.`);
}
