import { arg } from '../../../engine/chat/arguments.ts';
import { PROFANITY, profanityKey } from '../../../engine/chat/profanity.ts';
import type { Reply } from '../../../engine/chat/reply.ts';
import { searchKey } from '../../../engine/chat/search.ts';
import { type Entity, refuse } from '../../../engine/index.ts';
import { topic } from '../define-command.ts';
import { preferencesOf } from '../preferences.ts';
import { checkRoom, isWord, listing, table } from './lists.ts';

const command = topic('Filters');
const TITLES = { profanity: 'profanity', spam: 'spam', replace: 'replacement' };
const setting = { setting: arg.optional(arg.choice('on', 'off')) };
const replacementList = (player: Entity): string => table('replacements', preferencesOf(player).replacements);

function turn(player: Entity, filter: keyof typeof TITLES, on: boolean): string {
  preferencesOf(player)[filter] = on;
  return `The ${TITLES[filter]} filter is ${on ? 'on' : 'off'}.`;
}

/** Each list holds only where the player differs from the built-in one. */
function setMasked(player: Entity, word: string, isMasked: boolean): Reply {
  const { masked, allowed } = preferencesOf(player);
  const key = profanityKey(word);
  const [wanted, other] = isMasked ? [masked, allowed] : [allowed, masked];
  const differs = PROFANITY.has(key) !== isMasked;
  const full = differs && checkRoom(wanted, key, isMasked ? 'masked words' : 'unmasked words');
  if (full) return full;
  if (differs) wanted.add(key);
  other.delete(key);
  return `"${word}" is ${isMasked ? 'masked' : 'not masked'}.`;
}

function unreplace(player: Entity, phrase: string): string {
  preferencesOf(player).replacements.delete(searchKey(phrase));
  return `"${phrase}" is not replaced.`;
}

export const FILTER_COMMANDS = [
  command({
    name: 'filter',
    synonyms: ['chatfilter', 'badwordfilter'],
    help: 'Switches the masking of profanity, or turns it "on" or "off". Any other word is added to it.',
    args: { word: arg.optional(arg.word()) },
    run(player, { word }) {
      if (word === undefined) return turn(player, 'profanity', !preferencesOf(player).profanity);
      return isWord(word, 'on', 'off') ? turn(player, 'profanity', isWord(word, 'on')) : setMasked(player, word, true);
    },
  }),
  command({
    name: 'filterword',
    help: 'Masks a whole word.',
    args: { word: arg.word() },
    run: (player, { word }) => setMasked(player, word, true),
  }),
  command({
    name: 'unfilterword',
    synonyms: ['unfilter'],
    help: 'Stops masking a word.',
    args: { word: arg.word() },
    run: (player, { word }) => setMasked(player, word, false),
  }),
  command({
    name: 'blockspam',
    synonyms: ['enablespamfilter', 'disablespam', 'spamfilter'],
    help: 'Hides lines that hold a phrase that you have blocked.',
    args: setting,
    run: (player, { setting }) => turn(player, 'spam', setting !== 'off'),
  }),
  command({
    name: 'unblockspam',
    synonyms: ['disablespamfilter', 'enablespam'],
    help: 'Shows lines whatever phrases they hold.',
    run: (player) => turn(player, 'spam', false),
  }),
  command({
    name: 'block',
    synonyms: ['blockword', 'spam'],
    help: 'Hides every line that holds a phrase, even inside a word.',
    args: { phrase: arg.text() },
    run(player, { phrase }) {
      const { blocked, spam } = preferencesOf(player);
      const full = checkRoom(blocked, searchKey(phrase), 'blocked phrases');
      if (full) return full;
      blocked.add(searchKey(phrase));
      return `"${phrase}" is blocked${spam ? '' : ', once you turn the filter on with /blockspam'}.`;
    },
  }),
  command({
    name: 'unblock',
    synonyms: ['unblockword', 'unspam', 'notspam'],
    help: 'Stops blocking a phrase.',
    args: { phrase: arg.text() },
    run(player, { phrase }) {
      preferencesOf(player).blocked.delete(searchKey(phrase));
      return `"${phrase}" is not blocked.`;
    },
  }),
  command({
    name: 'blocklist',
    synonyms: ['spamlist', 'blockedlist', 'blockedwordlist'],
    help: 'Lists the phrases that you have blocked.',
    run: (player) => listing('blocked phrases', preferencesOf(player).blocked),
  }),
  command({
    name: 'replace',
    synonyms: ['replaceword'],
    help: 'Shows you one phrase in place of another or, with no replacement, stops. Also takes "on", "off" and "list".',
    args: { phrase: arg.phrase(), replacement: arg.optional(arg.text()) },
    run(player, { phrase, replacement }) {
      const { replacements } = preferencesOf(player);
      if (replacement === undefined) {
        if (isWord(phrase, 'on', 'off')) return turn(player, 'replace', isWord(phrase, 'on'));
        if (isWord(phrase, 'list')) return replacementList(player);
        if (replacements.has(searchKey(phrase))) return unreplace(player, phrase);
        return refuse('usage', 'Put a comma before the replacement, as in /replace omg, By the stars');
      }
      const full = checkRoom(replacements, searchKey(phrase), 'replacements');
      if (full) return full;
      replacements.set(searchKey(phrase), replacement);
      return `"${phrase}" is shown as "${replacement}".`;
    },
  }),
  command({
    name: 'unreplace',
    synonyms: ['unreplaceword'],
    help: 'Stops replacing a phrase.',
    args: { phrase: arg.text() },
    run: (player, { phrase }) => unreplace(player, phrase),
  }),
  command({
    name: 'rplist',
    synonyms: ['replacementlist', 'replacementfilterlist', 'rpfilterlist'],
    help: 'Lists your replacements.',
    run: replacementList,
  }),
  command({
    name: 'rpfilter',
    synonyms: ['replacementfilter', 'enablerpfilter', 'enablereplacementfilter', 'replacement'],
    help: 'Applies your replacements.',
    args: setting,
    run: (player, { setting }) => turn(player, 'replace', setting !== 'off'),
  }),
  command({
    name: 'disablerpfilter',
    synonyms: ['disablereplacementfilter'],
    help: 'Shows lines without your replacements.',
    run: (player) => turn(player, 'replace', false),
  }),
];
