import { arg } from '../../../engine/chat/arguments.ts';
import type { Reply } from '../../../engine/chat/reply.ts';
import { findName } from '../../../engine/chat/search.ts';
import {
  type Entity,
  type Events,
  notify,
  type Outcome,
  type Point,
  positionOf,
  refuse,
} from '../../../engine/index.ts';
import { plainText } from '../../../engine/text/span.ts';
import { VOTE_REFUSALS } from '../crier.ts';
import { topic } from '../define-command.ts';
import { ChatLog } from '../log.ts';
import { playerName, spellName } from '../names.ts';

declare module '../../../engine/core/events.ts' {
  interface Events {
    /** A player has written to those who run the game. It is plain data, for the game to store. */
    reportFiled: {
      kind: 'bug' | 'feedback' | 'petition' | 'report';
      player: string;
      text: string;
      /** The player whom a report is about, and the reporter's latest lines. */
      about: { player: string; lines: string[] } | null;
      world: string;
      at: Point | null;
    };
  }
}

const command = topic('Game');
const LINES_IN_REPORT = 20;
const text = { text: arg.text() };

function file(
  player: Entity,
  kind: Events['reportFiled']['kind'],
  text = '',
  about: Events['reportFiled']['about'] = null,
): string {
  const at = positionOf(player) ?? null;
  player.emit('reportFiled', { kind, player: playerName(player), text, about, world: player.world.name, at });
  return `Your ${kind === 'bug' ? 'bug report' : kind} has been handed to the game.`;
}

/** Words a refusal of the master's. */
export function asked(outcome: Outcome, answer?: string): Reply {
  return outcome.ok ? answer : refuse(outcome.reason, VOTE_REFUSALS[outcome.reason]);
}

export const GAME_COMMANDS = [
  command({
    name: 'random',
    synonyms: ['roll', 'rand', 'rnd'],
    help: 'Rolls from 1 to a number, by default 100, or dice such as 2d6. Your group and those nearby see it.',
    args: { dice: arg.optional(arg.word()) },
    run(player, { dice = '100' }) {
      const [, count, sides] = /^(?:(\d*)d)?(\d+)$/i.exec(dice) ?? [];
      const rolled = player.world.shard.roll(playerName(player), { count: Number(count || 1), sides: Number(sides) });
      if (rolled.ok || rolled.reason !== 'badDice') return asked(rolled);
      return refuse('badDice', 'Roll up to 100 dice of 2 to 1000000 sides, as in /roll 20 or /roll 2d6');
    },
  }),
  command({
    name: 'callvote',
    synonyms: ['startvote'],
    help: 'Puts a question to the players of every world.',
    args: { question: arg.text() },
    run: (player, { question }) =>
      asked(player.world.shard.startVote({ topic: question, starter: playerName(player) })),
  }),
  command({
    name: 'vote',
    help: 'Answers the open vote or, with no answer, shows it.',
    args: { answer: arg.optional(arg.text()) },
    run(player, { answer }) {
      const { shard } = player.world;
      if (!shard.vote) return asked(refuse('noVote'));
      const { topic, options } = shard.vote;
      if (answer === undefined) return `The vote is on "${topic}": ${options.join(' or ')}.`;
      const option = findName(options, answer) ?? answer;
      return asked(shard.castVote(playerName(player), option), `You vote ${option}.`);
    },
  }),
  command({
    name: 'bug',
    synonyms: ['bugreport'],
    help: 'Reports a fault in the game, with where you stand.',
    args: { text: arg.optional(arg.text()) },
    run: (player, { text }) => file(player, 'bug', text),
  }),
  command({
    name: 'feedback',
    synonyms: ['suggest'],
    help: 'Tells the makers of the game what you think.',
    args: text,
    run: (player, { text }) => file(player, 'feedback', text),
  }),
  command({
    name: 'petition',
    synonyms: ['helpdesk'],
    help: 'Asks the staff for help.',
    args: text,
    run: (player, { text }) => file(player, 'petition', text),
  }),
  command({
    name: 'report',
    help: 'Reports a player to the staff, with your latest lines.',
    args: { name: arg.name(), reason: arg.optional(arg.text()) },
    run(player, { name: typed, reason }) {
      const name = spellName(player.world, typed);
      if (typeof name !== 'string') return name;
      const lines = player.get(ChatLog).lines.slice(-LINES_IN_REPORT);
      return file(player, 'report', reason, { player: name, lines: lines.map(({ spans }) => plainText(spans)) });
    },
  }),
  command({
    name: 'camera',
    help: 'Moves the camera.',
    args: { zoom: arg.choice('in', 'out', 'reset') },
    run: (player, { zoom }) => notify(player, 'cameraAsked', { zoom }),
  }),
  command({
    name: 'camerareset',
    help: 'Puts the camera back.',
    run: (player) => notify(player, 'cameraAsked', { zoom: 'reset' }),
  }),
  command({
    name: 'screenshot',
    help: 'Saves a picture of the world, without the panels.',
    run: (player) => notify(player, 'screenshotAsked', {}),
  }),
  command({
    name: 'quit',
    synonyms: ['q', 'camp', 'logout', 'exit'],
    help: 'Leaves the game. Your character waits for you.',
    run: (player) => player.world.shard.dismiss(player),
  }),
];
