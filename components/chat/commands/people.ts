import { arg, splitWord } from '../../../engine/chat/arguments.ts';
import type { Reply } from '../../../engine/chat/reply.ts';
import { findName, searchKey } from '../../../engine/chat/search.ts';
import { type Entity, Player, refuse, type World } from '../../../engine/index.ts';
import { nameOf } from '../../creatures/name-of.ts';
import { Circles } from '../circles.ts';
import { isStaff } from '../crier.ts';
import { topic } from '../define-command.ts';
import { knownNames, onlineIn, playerName, spellName } from '../names.ts';
import { preferencesOf } from '../preferences.ts';
import { Targeting } from '../targeting.ts';
import { checkRoom, isWord, listing } from './lists.ts';
import { on } from './speech.ts';

const command = topic('People');
const LISTS = {
  ignored: { what: 'ignored players', added: 'You now ignore', removed: 'You no longer ignore' },
  friends: { what: 'friends', added: 'You are now a friend of', removed: 'You are no longer a friend of' },
};

/** As in "Ana <Wayfarers> (staff, caves)". */
export function describePlayer(world: World, name: string): string {
  const guild = world.get(Circles).of(name, 'guild')?.name;
  return `${name}${guild ? ` <${guild}>` : ''} (${isStaff(world, name) ? 'staff, ' : ''}${onlineIn(world, name) ?? 'offline'})`;
}

function show(player: Entity, list: keyof typeof LISTS): string {
  const names = [...preferencesOf(player)[list]];
  return listing(
    LISTS[list].what,
    list === 'friends' ? names.map((name) => describePlayer(player.world, name)) : names,
  );
}

function remove(player: Entity, list: keyof typeof LISTS, typed: string): Reply {
  const names = preferencesOf(player)[list];
  const name = findName(names, typed);
  if (!name) return refuse('noSuchEntry', `${typed} is not among your ${LISTS[list].what}.`);
  names.delete(name);
  return `${LISTS[list].removed} ${name}.`;
}

function toggle(player: Entity, list: keyof typeof LISTS, typed: string | undefined): Reply {
  const { world } = player;
  const names = preferencesOf(player)[list];
  if (typed === undefined) return show(player, list);
  if (findName(names, typed)) return remove(player, list, typed);
  const name = spellName(world, typed);
  // A player who is called List comes first, so that nobody is beyond ignoring.
  if (typeof name !== 'string') return isWord(typed, 'list') ? show(player, list) : name;
  if (name === playerName(player)) return refuse('self', 'That is you.');
  if (list === 'ignored' && isStaff(world, name)) return refuse('staff', `${name} is staff, and cannot be ignored.`);
  const full = checkRoom(names, name, LISTS[list].what);
  if (full) return full;
  names.add(name);
  return `${LISTS[list].added} ${name}.`;
}

function who({ world }: Entity, everywhere: boolean, part = ''): string {
  const names = everywhere ? knownNames(world).filter((name) => onlineIn(world, name)) : world.players.map(playerName);
  const guildOf = (name: string): string => world.get(Circles).of(name, 'guild')?.name ?? '';
  const found = names.filter((name) => searchKey(`${name}\n${guildOf(name)}`).includes(searchKey(part)));
  if (found.length === 0) return `Nobody ${everywhere ? 'online' : 'in this world'} matches "${part}".`;
  return `${found.length} ${everywhere ? 'online' : 'in this world'}: ${found.map((name) => describePlayer(world, name)).join(', ')}`;
}

export const PEOPLE_COMMANDS = [
  command({
    name: 'who',
    help: 'Lists the players in this world or, with "all", in every world. Part of a name or guild narrows the list.',
    args: { filter: arg.optional(arg.text()) },
    run(player, { filter = '' }) {
      const [first, rest] = splitWord(filter);
      return isWord(first, 'all') ? who(player, true, rest) : who(player, false, filter);
    },
  }),
  command({
    name: 'whoall',
    help: 'Lists the players in every world.',
    args: { filter: arg.optional(arg.text()) },
    run: (player, { filter }) => who(player, true, filter),
  }),
  command({
    name: 'whotarget',
    help: 'Says who your target is.',
    run(player) {
      const { target } = player.get(Targeting);
      if (!target) return refuse('noTarget', 'You have no target. Choose one with /target.');
      return target.has(Player)
        ? describePlayer(player.world, playerName(target))
        : `${nameOf(target)} is not a player.`;
    },
  }),
  command({
    name: 'friend',
    synonyms: ['buddy', 'addfriend'],
    help: 'Adds a player to your friends, or removes one.',
    args: { name: arg.optional(arg.text()) },
    run: (player, { name }) => toggle(player, 'friends', name),
  }),
  command({
    name: 'unfriend',
    synonyms: ['remfriend', 'removefriend'],
    help: 'Removes a friend.',
    args: { name: arg.text() },
    run: (player, { name }) => remove(player, 'friends', name),
  }),
  command({
    name: 'friends',
    synonyms: ['friendlist', 'flist'],
    help: 'Lists your friends, and where they are.',
    run: (player) => show(player, 'friends'),
  }),
  command({ name: 'friendchat', synonyms: ['fc', 'ftell'], help: 'Speaks to all your friends.', ...on('friends') }),
  command({
    name: 'ignore',
    synonyms: ['addignore', 'blacklist', 'blist'],
    help: "Hides a player's lines and invitations, or shows them again.",
    args: { name: arg.optional(arg.text()) },
    run: (player, { name }) => toggle(player, 'ignored', name),
  }),
  command({
    name: 'unignore',
    help: 'Stops ignoring a player.',
    args: { name: arg.text() },
    run: (player, { name }) => remove(player, 'ignored', name),
  }),
  command({ name: 'ignorelist', help: 'Lists those whom you ignore.', run: (player) => show(player, 'ignored') }),
];
