import { CHAT_LIMITS } from '../../engine/chat/limits.ts';
import { findName } from '../../engine/chat/search.ts';
import type { Refusal } from '../../engine/core/outcome.ts';
import { refuse } from '../../engine/index.ts';

export type CircleKind = 'group' | 'guild';

/** A group or a guild. Its first member leads it. */
export type Circle = { kind: CircleKind; name: string | null; members: string[] };
export type Invitation = { kind: CircleKind; from: string; to: string; until: number };
export type Register = { circles: Circle[]; invitations: Invitation[] };

/** What a player asks of the master. `subject` is another player, or the name of a new guild. */
export interface CircleRequest {
  act: 'found' | 'invite' | 'accept' | 'decline' | 'leave' | 'remove';
  kind: CircleKind;
  player: string;
  subject?: string;
}

/** What to tell whom about a change. */
export interface News {
  to: string[];
  text: string;
  invitation?: Invitation;
}

const INVITATION_SECONDS = 120;
const MOST_MEMBERS = { group: CHAT_LIMITS.groupMembers, guild: CHAT_LIMITS.guildMembers };

export function notIn(kind: CircleKind): Refusal {
  const remedy = kind === 'group' ? 'Start one with /invite.' : 'Found one with /guildcreate.';
  return refuse(kind === 'group' ? 'noGroup' : 'noGuild', `You are not in a ${kind}. ${remedy}`);
}

export function noInvitation(): Refusal {
  return refuse('noInvitation', 'You have no invitation to answer.');
}

/** Carries out a request on the register, or changes nothing and says why. */
export function decide(register: Register, request: CircleRequest, now: number): News[] | Refusal {
  const { act, kind, player, subject = '' } = request;
  const circleOf = (name: string) => register.circles.find((each) => each.kind === kind && each.members.includes(name));
  const own = circleOf(player);
  const isFull = (circle: Circle | undefined) => circle !== undefined && circle.members.length >= MOST_MEMBERS[kind];
  const full = refuse('full', `A ${kind} holds at most ${MOST_MEMBERS[kind]} members.`);
  const taken = refuse('alreadyMember', `You are already in a ${kind}.`);
  const withdraw = (gone: (invitation: Invitation) => boolean): void => {
    register.invitations = register.invitations.filter((each) => each.kind !== kind || !gone(each));
  };

  if (act === 'found') {
    if (own) return taken;
    const rival = findName(
      register.circles.flatMap(({ name }) => name ?? []),
      subject,
    );
    if (rival) return refuse('nameTaken', `There is already a ${kind} called ${rival}.`);
    register.circles.push({ kind, name: subject, members: [player] });
    return [{ to: [player], text: `You have founded the ${kind} ${subject}.` }];
  }

  if (act === 'invite') {
    if (subject === player) return refuse('self', 'You cannot invite yourself.');
    if (!own && kind === 'guild') return notIn(kind);
    if (circleOf(subject)) return refuse('alreadyMember', `${subject} is already in a ${kind}.`);
    if (isFull(own)) return full;
    const isSame = ({ from, to }: Invitation) => from === player && to === subject;
    if (register.invitations.some((each) => each.kind === kind && isSame(each))) {
      return refuse('alreadyInvited', `${subject} has not answered your last invitation yet.`);
    }
    const invitation = { kind, from: player, to: subject, until: now + INVITATION_SECONDS };
    withdraw(({ to }) => to === subject);
    register.invitations.push(invitation);
    const what = own?.name ? `the ${kind} ${own.name}` : `a ${kind}`;
    return [
      { to: [player], text: `You invite ${subject} to ${what}.` },
      { to: [subject], text: `${player} invites you to ${what}. Answer /accept or /decline.`, invitation },
    ];
  }

  if (act === 'accept' || act === 'decline') {
    const host = register.invitations.find((each) => each.kind === kind && each.to === player)?.from;
    if (!host) return noInvitation();
    const circle = circleOf(host) ?? { kind, name: null, members: [host] };
    if (act === 'accept' && (own || isFull(circle))) return own ? taken : full;
    withdraw(({ to }) => to === player);
    if (act === 'decline') return [{ to: [host, player], text: `${player} declines to join the ${kind}.` }];
    if (!register.circles.includes(circle)) register.circles.push(circle);
    circle.members.push(player);
    return [{ to: [...circle.members], text: `${player} joins the ${kind}.` }];
  }

  if (!own) return notIn(kind);
  const leaver = act === 'leave' ? player : subject;
  if (act === 'remove' && own.members[0] !== player) return refuse('notLeader', `Only ${own.members[0]} can do that.`);
  if (!own.members.includes(leaver)) return refuse('notMember', `${leaver} is not in your ${kind}.`);
  const to = own.members;
  own.members = to.filter((member) => member !== leaver);
  withdraw(({ from }) => from === leaver);
  // A guild keeps its name with one member, but one player is no group.
  const ends = own.members.length < (kind === 'group' ? 2 : 1);
  if (ends) register.circles.splice(register.circles.indexOf(own), 1);
  const text = `${leaver} ${leaver === player ? 'leaves' : 'is removed from'} the ${kind}${ends ? ', which ends' : ''}.`;
  return [{ to, text }];
}
