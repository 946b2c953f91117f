import { CHAT_LIMITS, longerThan } from '../../../engine/chat/limits.ts';
import { searchKey } from '../../../engine/chat/search.ts';
import type { Refusal } from '../../../engine/core/outcome.ts';
import { refuse } from '../../../engine/index.ts';

type List = { size: number; has(key: string): boolean };

/** Why one of a player's lists cannot take an entry, if it cannot. `what` names the entries, as in "aliases". */
export function checkRoom(list: List, key: string, what: string): Refusal | undefined {
  if (searchKey(key).trim() === '') return refuse('usage', 'That holds nothing that can be seen.');
  if (longerThan(key, CHAT_LIMITS.entry))
    return refuse('tooLong', `That is longer than ${CHAT_LIMITS.entry} characters.`);
  if (list.has(key) || list.size < CHAT_LIMITS.list) return undefined;
  return refuse('listFull', `You can keep ${CHAT_LIMITS.list} ${what}. Remove one first.`);
}

/** A list as one answer. `what` names the entries. */
export function listing(what: string, entries: Iterable<string>, separator = ', '): string {
  const all = [...entries];
  return all.length === 0
    ? `You have no ${what}.`
    : `Your ${what}:${separator === '\n' ? '\n' : ' '}${all.join(separator)}`;
}

/** A map as one answer, an entry a row. */
export function table(what: string, entries: ReadonlyMap<string, string>, prefix = ''): string {
  return listing(
    what,
    [...entries].map(([key, value]) => `${prefix}${key} → ${value}`),
    '\n',
  );
}

/** Whether an argument is one of a command's own words, such as "list". */
export function isWord(typed: string | undefined, ...words: string[]): boolean {
  return typed !== undefined && words.includes(searchKey(typed));
}
