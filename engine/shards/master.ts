import { TICKS_PER_SECOND, toTicks } from '../core/time.ts';
import type { World } from '../core/world.ts';
import type { VoteResult } from './events.ts';
import type { Noticeboard } from './noticeboard.ts';
import type { Bulletin, Petition, Vote, Whereabouts } from './protocol.ts';
import { checkBallot, tally } from './votes.ts';

const DICE_COOLDOWN_SECONDS = 30;

/** What the master keeps to itself, in ticks of its own world. */
export interface MasterRecord {
  voteEndsAt: number;
  diceReadyAt: [player: string, tick: number][];
}

/** The master world's duties: it alone changes the bulletin, and it alone rolls dice. */
export class Master {
  readonly kept: MasterRecord;
  readonly #world: World;
  readonly #board: Noticeboard;

  constructor(world: World, board: Noticeboard, kept: MasterRecord = { voteEndsAt: 0, diceReadyAt: [] }) {
    this.#world = world;
    this.#board = board;
    this.kept = kept;
  }

  /** Opens a new edition, later than any that a crashed predecessor may have sent. */
  takeOffice(incarnation: number): void {
    this.#board.pin({ ...this.#board.bulletin, edition: [incarnation, 0] });
  }

  hear(petition: Petition, from: string): void {
    const { settings, facts, vote } = this.#board.bulletin;
    switch (petition.kind) {
      case 'whereabouts':
        return this.#locate(petition.of);
      case 'setting':
        return this.#publish({ settings: { ...settings, [petition.name]: petition.value } });
      case 'fact': {
        const all = Object.entries({ ...facts, [petition.name]: petition.value });
        return this.#publish({ facts: Object.fromEntries(all.filter(([, value]) => value !== null)) });
      }
      case 'startVote':
        return this.#startVote(petition.vote, petition.ticks, from);
      case 'castVote':
        return this.#count(vote?.id === petition.vote ? vote : null, petition.player, petition.option, from);
      case 'stopVote':
        if (vote?.id === petition.vote) this.#endVote('stopped');
        return;
      case 'roll':
        return this.#roll(petition.player, petition.count, petition.sides, from);
    }
  }

  update(): void {
    if (this.#world.tick >= this.kept.voteEndsAt) this.#endVote('timeout');
  }

  #publish(change: Partial<Bulletin>): void {
    const { bulletin } = this.#board;
    this.#board.pin({ ...bulletin, ...change, edition: [bulletin.edition[0], bulletin.edition[1] + 1] });
  }

  /** Reports from two worlds can pass each other, so the revision decides. */
  #locate(report: Whereabouts): void {
    const { roster } = this.#board.bulletin;
    const known = roster.find(({ name }) => name === report.name);
    if (known && known.revision >= report.revision) return;
    this.#publish({ roster: known ? roster.map((each) => (each === known ? report : each)) : [...roster, report] });
  }

  #startVote(question: Omit<Vote, 'id'>, ticks: number, from: string): void {
    const { shard, tick } = this.#world;
    const { vote: open, edition } = this.#board.bulletin;
    if (open) return shard.post(from, 'voteRefused', { player: question.starter, reason: 'voteInProgress' });
    const vote = { id: edition.join('.'), ...question };
    this.kept.voteEndsAt = tick + ticks;
    this.#publish({ vote });
    shard.broadcast('voteStarted', { vote });
  }

  #count(vote: Vote | null, player: string, option: string, from: string): void {
    const { roster } = this.#board.bulletin;
    const allowed = checkBallot(vote, player, option);
    if (!allowed.ok) this.#world.shard.post(from, 'voteRefused', { player, reason: allowed.reason });
    if (!allowed.ok || !vote) return;
    const ballots = [...vote.ballots, [player, option] as const];
    this.#publish({ vote: { ...vote, ballots } });
    if (roster.every(({ name, online }) => !online || ballots.some(([voter]) => voter === name)))
      this.#endVote('complete');
  }

  #endVote(reason: VoteResult['reason']): void {
    const { vote } = this.#board.bulletin;
    if (!vote) return;
    this.#publish({ vote: null });
    this.#world.shard.broadcast('voteEnded', tally(vote, reason));
  }

  #roll(player: string, count: number, sides: number, from: string): void {
    const { shard, tick } = this.#world;
    const waiting = this.kept.diceReadyAt.filter(([, readyAt]) => readyAt > tick);
    this.kept.diceReadyAt = waiting;
    const [, readyAt] = waiting.find(([name]) => name === player) ?? [];
    if (readyAt !== undefined) {
      shard.post(from, 'diceRefused', { player, secondsLeft: Math.ceil((readyAt - tick) / TICKS_PER_SECOND) });
      return;
    }
    const cooldown = shard.setting('diceCooldown');
    waiting.push([player, tick + toTicks(typeof cooldown === 'number' ? cooldown : DICE_COOLDOWN_SECONDS)]);
    const rolls = Array.from({ length: count }, () => this.#world.stream('dice').int(1, sides));
    shard.post(from, 'diceRolled', { player, sides, rolls });
  }
}
