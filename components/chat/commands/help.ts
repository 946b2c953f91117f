import { arg } from '../../../engine/chat/arguments.ts';
import type { Reply } from '../../../engine/chat/reply.ts';
import { findName, searchKey } from '../../../engine/chat/search.ts';
import type { Entity } from '../../../engine/index.ts';
import { CommandLine } from '../command-line.ts';
import { topic } from '../define-command.ts';

const command = topic('Game');

function help(player: Entity, typed: string | undefined): Reply {
  const { table, context } = player.get(CommandLine);
  const topics = new Map<string, string[]>();
  const rows = new Map<string, string[]>();
  for (const { names, command } of table.list(player, context.roles)) {
    const { topic = 'This game', usage, help } = command;
    topics.set(topic, [...(topics.get(topic) ?? []), `/${names[0]}`]);
    rows.set(topic, [...(rows.get(topic) ?? []), `${`/${names[0]} ${usage}`.trim()}: ${help}`]);
  }
  if (typed === undefined) {
    const overview = [...topics].map(([topic, names]) => `\x1b[111m${topic}\x1b[110m ${names.join(' ')}`);
    return ['To learn more, add a command or a heading: /help tell', ...overview];
  }

  const name = typed.replace(/^\//, '');
  const alias = context.aliases?.get(searchKey(name));
  if (alias) return `/${name} is your alias for ${alias}`;
  const found = table.find(player, name, context);
  if ('ok' in found) return rows.get(findName(rows.keys(), typed) ?? '') ?? found;
  const [main, ...synonyms] = found.names.map((each) => `/${each}`);
  const also = synonyms.length > 0 ? [`Also ${synonyms.join(' ')}`] : [];
  return [`${`${main} ${found.command.usage}`.trim()}: ${found.command.help}`, ...also];
}

export const HELP_COMMAND = command({
  name: 'help',
  synonyms: ['chathelp', 'h', '?', 'commands'],
  help: 'Lists the commands, or explains one.',
  args: { command: arg.optional(arg.text()) },
  run: (player, { command }) => help(player, command),
});
