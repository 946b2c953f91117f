import { OK, type Outcome, refuse } from '../core/outcome.ts';
import type { VoteResult } from './events.ts';
import type { Vote } from './protocol.ts';

/** Whether a player may choose this option now. */
export function checkBallot(
  vote: Vote | null,
  player: string,
  option: string,
): Outcome<'noVote' | 'noSuchOption' | 'alreadyVoted'> {
  if (!vote) return refuse('noVote');
  if (!vote.options.includes(option)) return refuse('noSuchOption');
  return vote.ballots.some(([voter]) => voter === player) ? refuse('alreadyVoted') : OK;
}

export function tally(vote: Vote, reason: VoteResult['reason']): VoteResult {
  const counts = vote.options.map((option) => vote.ballots.filter(([, chosen]) => chosen === option).length);
  const most = Math.max(...counts);
  const leaders = vote.options.filter((_, at) => counts[at] === most);
  const decided = reason !== 'stopped' && most > 0 && leaders.length === 1;
  return { vote, reason, counts, winner: decided ? (leaders[0] ?? null) : null };
}
