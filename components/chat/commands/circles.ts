import { arg } from '../../../engine/chat/arguments.ts';
import { CHAT_LIMITS, longerThan } from '../../../engine/chat/limits.ts';
import type { Reply } from '../../../engine/chat/reply.ts';
import { type Entity, type Outcome, refuse } from '../../../engine/index.ts';
import { Barterer } from '../../trade/barterer.ts';
import { type CircleKind, type CircleRequest, noInvitation, notIn } from '../circle-rules.ts';
import { Circles } from '../circles.ts';
import { topic } from '../define-command.ts';
import { ChatLog, type InvitationKind } from '../log.ts';
import { playerName, reachableName, spellName } from '../names.ts';
import { describePlayer } from './people.ts';
import { on } from './speech.ts';
import { answerTrade } from './trade.ts';

const command = topic('Groups and guilds');

const SYNONYMS = {
  group: { talk: ['g', 'party', 'p'], emote: ['gem', 'gemote', 'gems', 'gemotes'], invite: ['groupinvite', 'inv'] },
  guild: { talk: ['gu'], emote: ['guem', 'guemote', 'guems', 'guemotes'], invite: ['ginvite'] },
};

function ask(player: Entity, act: CircleRequest['act'], kind: CircleKind, subject = ''): Outcome {
  return player.world.get(Circles).ask({ act, kind, player: playerName(player), subject });
}

function answer(player: Entity, act: 'accept' | 'decline', chosen: InvitationKind | undefined): Reply {
  const open: InvitationKind[] = player.world.get(Circles).invitationsOf(playerName(player));
  if (player.find(Barterer)?.invitations.length) open.push('trade');
  const { latestInvitation } = player.get(ChatLog).state;
  // Another world can show an invitation a moment before its copy of the register has it, so the master has the last word.
  const kind = chosen ?? open.find((each) => each === latestInvitation) ?? open.at(-1) ?? latestInvitation;
  if (!kind) return noInvitation();
  return kind === 'trade' ? answerTrade(player, act) : ask(player, act, kind);
}

function commandsOf(kind: CircleKind) {
  const prefix = kind === 'group' ? '' : kind;
  const synonyms = SYNONYMS[kind];
  return [
    command({ name: kind, synonyms: synonyms.talk, help: `Speaks to your ${kind}, in every world.`, ...on(kind) }),
    command({
      name: `${kind}emote`,
      synonyms: synonyms.emote,
      help: `Shows your ${kind} what you do.`,
      ...on(`${kind}Emote`),
    }),
    command({
      name: `${prefix}invite`,
      synonyms: synonyms.invite,
      help: `Invites a player to your ${kind}.`,
      args: { name: arg.text() },
      run(player, { name: typed }) {
        const name = reachableName(player.world, typed);
        return typeof name === 'string' ? ask(player, 'invite', kind, name) : name;
      },
    }),
    command({
      name: `${prefix}leave`,
      synonyms: [`${kind}leave`, `leave${kind}`],
      help: `Leaves your ${kind}.`,
      run: (player) => ask(player, 'leave', kind),
    }),
    command({
      name: `${kind}remove`,
      synonyms: [`${kind}kick`],
      help: `Removes a member of the ${kind} that you lead.`,
      args: { name: arg.text() },
      run(player, { name: typed }) {
        const name = spellName(player.world, typed);
        return typeof name === 'string' ? ask(player, 'remove', kind, name) : name;
      },
    }),
    command({
      name: `${kind}list`,
      help: `Lists your ${kind}, its leader first.`,
      run(player) {
        const circle = player.world.get(Circles).of(playerName(player), kind);
        if (!circle) return notIn(kind);
        return `Your ${kind}: ${circle.members.map((name) => describePlayer(player.world, name)).join(', ')}`;
      },
    }),
  ];
}

export const CIRCLE_COMMANDS = [
  ...commandsOf('group'),
  command({
    name: 'guildcreate',
    synonyms: ['guildfound'],
    help: 'Founds a guild.',
    args: { name: arg.text() },
    run(player, { name }) {
      if (!longerThan(name, CHAT_LIMITS.guildName)) return ask(player, 'found', 'guild', name);
      return refuse('tooLong', `A guild's name can hold ${CHAT_LIMITS.guildName} characters.`);
    },
  }),
  ...commandsOf('guild'),
  ...(['accept', 'decline'] as const).map((act) =>
    command({
      name: act,
      help: `${act === 'accept' ? 'Accepts' : 'Declines'} your latest invitation, or the one of a kind.`,
      args: { kind: arg.optional(arg.choice('group', 'guild', 'trade')) },
      run: (player, { kind }) => answer(player, act, kind),
    }),
  ),
];
