import { arg } from '../../../engine/chat/arguments.ts';
import type { ChatFormat } from '../../../engine/chat/format.ts';
import { MOODS } from '../../../engine/chat/moods.ts';
import { findName } from '../../../engine/chat/search.ts';
import { type Entity, refuse } from '../../../engine/index.ts';
import { LanguageKnowledge } from '../../language/knowledge.ts';
import { findLanguage, languagesOf } from '../../language/scene-languages.ts';
import { topic } from '../define-command.ts';
import { ChatLog } from '../log.ts';
import { preferencesOf } from '../preferences.ts';
import { isWord, listing } from './lists.ts';

const command = topic('Manner');
const LANGUAGE_HELP = 'Chooses a language in which you are fluent. "list" shows those, and "none" is plain speech.';
const moodList = (): string => `Moods: ${[...MOODS.keys()].join(', ')}`;

function setFormat(player: Entity, format: ChatFormat): string {
  preferencesOf(player).format = format;
  return `New lines are ${format}.`;
}

function chooseLanguage(player: Entity, typed: string | undefined) {
  const { world } = player;
  const preferences = preferencesOf(player);
  const fluent = languagesOf(world).filter((each) => player.find(LanguageKnowledge)?.isFluent(each, 'speak'));
  if (isWord(typed, 'help', '?')) return `/language [name|list|none]: ${LANGUAGE_HELP}`;
  if (isWord(typed, 'list'))
    return listing(
      'fluent languages',
      fluent.map(({ name }) => name),
    );
  if (isWord(typed, 'none')) preferences.language = null;
  else if (typed !== undefined) {
    const language = findLanguage(world, typed);
    if (!language) return refuse('noSuchLanguage', `There is no language "${typed}". /language list shows yours.`);
    if (!fluent.includes(language)) return refuse('notFluent', `You do not speak ${language.name} fluently.`);
    preferences.language = language.id;
  }
  const { language } = preferences;
  return language
    ? `You speak ${findLanguage(world, language)?.name ?? language}.`
    : 'You speak so that all understand.';
}

export const MANNER_COMMANDS = [
  command({
    name: 'language',
    synonyms: ['lang'],
    help: LANGUAGE_HELP,
    args: { name: arg.optional(arg.text()) },
    when: ({ world }) => languagesOf(world).length > 0,
    run: (player, { name }) => chooseLanguage(player, name),
  }),
  command({
    name: 'mood',
    help: 'Sets the mood in which you speak. "list" shows the moods, and "none" drops yours.',
    args: { mood: arg.optional(arg.word()) },
    run(player, { mood }) {
      const preferences = preferencesOf(player);
      if (isWord(mood, 'list')) return moodList();
      if (isWord(mood, 'none')) preferences.mood = null;
      else if (mood !== undefined) {
        const known = findName(MOODS.keys(), mood);
        if (!known) return refuse('noSuchMood', `There is no mood "${mood}". /moods lists them.`);
        preferences.mood = known;
      }
      return preferences.mood ? `You are ${preferences.mood}.` : 'You are in no particular mood.';
    },
  }),
  command({ name: 'moods', synonyms: ['moodlist', 'moodhelp'], help: 'Lists the moods.', run: moodList }),
  command({
    name: 'verbose',
    synonyms: ['chatformat', 'formatchat', 'verbosity'],
    help: 'Words lines in full or, with "low", "off", "short" or "1", briefly.',
    args: { level: arg.optional(arg.word()) },
    run: (player, { level }) =>
      setFormat(player, isWord(level, '1', 'low', 'off', 'short', 'concise') ? 'concise' : 'verbose'),
  }),
  command({ name: 'concise', help: 'Words lines briefly.', run: (player) => setFormat(player, 'concise') }),
  command({
    name: 'clear',
    synonyms: ['clearscreen', 'cls'],
    help: 'Empties your chat log.',
    run: (player) => player.get(ChatLog).clear(),
  }),
];
