import { arg } from '../../../engine/chat/arguments.ts';
import { CHAT_LIMITS } from '../../../engine/chat/limits.ts';
import type { Reply } from '../../../engine/chat/reply.ts';
import { searchKey } from '../../../engine/chat/search.ts';
import { type Entity, OK, type Outcome, refuse } from '../../../engine/index.ts';
import { CommandLine } from '../command-line.ts';
import { topic } from '../define-command.ts';
import { preferencesOf } from '../preferences.ts';
import { checkRoom, isWord, table } from './lists.ts';

const command = topic('Shortcuts');
const aliasList = (player: Entity): string => table('aliases', preferencesOf(player).aliases, '/');
const nicknameList = (player: Entity): string => table('nicknames', preferencesOf(player).nicknames);
const stepsOf = (macro: string): string[] => macro.split(/\s*;\s*(?=\/)/);

function forget(list: Map<string, string>, what: string, typed: string, key = typed): Reply {
  return list.delete(searchKey(key))
    ? `The ${what} ${typed} is gone.`
    : refuse('noSuchEntry', `You have no ${what} ${typed}.`);
}

function unalias(player: Entity, alias: string): Reply {
  return forget(preferencesOf(player).aliases, 'alias', alias, alias.replace(/^\//, ''));
}

function setAlias(player: Entity, alias: string, meaning: string | undefined): Reply {
  const { aliases } = preferencesOf(player);
  if (isWord(alias, 'list') && !meaning) return aliasList(player);
  if (![alias, meaning ?? alias].every((each) => /^\/[^\s/]/.test(each))) {
    return refuse('usage', 'An alias and its command each start with a slash, as in /alias /hi /say Hello');
  }
  if (meaning === undefined) return unalias(player, alias);
  const key = searchKey(alias.slice(1));
  const line = player.get(CommandLine);
  const hidden = line.table.find(player, key, line.context);
  if ('command' in hidden && hidden.command.name === 'alias') {
    return refuse('reserved', `${alias} must stay as it is, so that you can undo your aliases.`);
  }
  const full = checkRoom(aliases, key, 'aliases');
  if (full) return full;
  aliases.set(key, meaning);
  return `${alias} now stands for ${meaning}`;
}

function runMacro(player: Entity, macro: string): Outcome {
  const line = player.get(CommandLine);
  if (line.inMacro) return refuse('recursive', 'A macro cannot run a macro.');
  const steps = stepsOf(macro);
  const allowed = line.spend(steps.length - 1);
  if (!allowed.ok) return allowed;
  line.inMacro = true;
  try {
    for (const step of steps) {
      const outcome = player.active ? line.run(step) : OK;
      if (!outcome.ok) return outcome;
    }
    return OK;
  } finally {
    line.inMacro = false;
  }
}

export const SHORTCUT_COMMANDS = [
  command({
    name: 'alias',
    help: 'Makes a command of your own, as in /alias /bo /tell Bo Reed, - or, with no command, removes one.',
    args: { alias: arg.word(), command: arg.optional(arg.text()) },
    verbatim: true,
    run: (player, { alias, command }) => setAlias(player, alias, command),
  }),
  command({
    name: 'unalias',
    synonyms: ['aliasremove', 'removealias'],
    help: 'Removes an alias.',
    args: { alias: arg.word() },
    run: (player, { alias }) => unalias(player, alias),
  }),
  command({ name: 'aliaslist', synonyms: ['listalias'], help: 'Lists your aliases.', run: aliasList }),
  command({
    name: 'nickname',
    synonyms: ['aka'],
    help: 'Gives a player a one-word name for your tells or, with no name, removes one.',
    args: { nickname: arg.word(), name: arg.optional(arg.text()) },
    run(player, { nickname, name }) {
      const { nicknames } = preferencesOf(player);
      if (name === undefined)
        return isWord(nickname, 'list') ? nicknameList(player) : forget(nicknames, 'nickname', nickname);
      const full = checkRoom(nicknames, searchKey(nickname), 'nicknames');
      if (full) return full;
      nicknames.set(searchKey(nickname), name);
      return `Tells to ${nickname} now go to ${name}.`;
    },
  }),
  command({
    name: 'unnickname',
    synonyms: ['unaka', 'nicknameremove', 'nicnameremove', 'removenickname'],
    help: 'Removes a nickname.',
    args: { nickname: arg.word() },
    run: (player, { nickname }) => forget(preferencesOf(player).nicknames, 'nickname', nickname),
  }),
  command({
    name: 'nicknamelist',
    synonyms: ['akalist', 'listnickname', 'listnicknames', 'listaka'],
    help: 'Lists your nicknames.',
    run: nicknameList,
  }),
  command({
    name: 'macro',
    help: 'Keeps commands under a name, as in /macro hi, /wave; /say Hello - or, with only the name, runs them.',
    args: { name: arg.optional(arg.word()), commands: arg.optional(arg.text()) },
    verbatim: true,
    run(player, { name, commands }) {
      const { macros } = preferencesOf(player);
      if (name === undefined || isWord(name, 'list')) return table('macros', macros);
      const key = searchKey(name);
      if (commands === undefined) {
        const macro = macros.get(key);
        return macro ? runMacro(player, macro) : refuse('noSuchEntry', `You have no macro ${name}.`);
      }
      if (!commands.startsWith('/')) return refuse('usage', 'Each step of a macro starts with a slash.');
      const { macroSteps } = CHAT_LIMITS;
      if (stepsOf(commands).length > macroSteps) return refuse('tooLong', `A macro can have ${macroSteps} steps.`);
      const full = checkRoom(macros, key, 'macros');
      if (full) return full;
      macros.set(key, commands);
      return `/macro ${name} now runs ${commands}`;
    },
  }),
  command({
    name: 'unmacro',
    help: 'Removes a macro.',
    args: { name: arg.word() },
    run: (player, { name }) => forget(preferencesOf(player).macros, 'macro', name),
  }),
];
