import { chatMessage } from '../../engine/chat/message.ts';
import { Component, type Entity, type Events, Player, type World } from '../../engine/index.ts';
import { Circles } from './circles.ts';
import { ChatLog } from './log.ts';
import { memo } from './memo.ts';
import { playerName, STAFF } from './names.ts';
import { preferencesOf } from './preferences.ts';
import { ChatRelay } from './relay.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    /** A player has come online or gone offline, in any world. */
    presenceChanged: { player: string; online: boolean };
  }
}

const staffFact = (name: string): string => `chat.staff.${name}`;

/** Whether a player, in whatever world, had the staff role when they last joined. */
export function isStaff(world: World, name: string): boolean {
  return world.player(name)?.get(Player).hasRole(STAFF) ?? world.shard.fact(staffFact(name)) === true;
}

/** The reasons for which the master or a world turns down a vote or a roll. */
export const VOTE_REFUSALS: Readonly<Record<string, string>> = {
  voteInProgress: 'Another vote is open.',
  noVote: 'No vote is open.',
  noSuchOption: 'That is not one of the choices. /vote shows them.',
  alreadyVoted: 'You have voted already.',
  unavailable: 'The main world is out of reach just now.',
};

/** Puts what happens in a world into its players' logs: characters' speech, friends' comings and goings, dice and votes. */
export class Crier extends Component {
  static readonly id = 'crier';
  static readonly perWorld = true;
  readonly #online = memo<string[]>();

  /** The names of all who are online in any world: the same array for as long as the roster is the same. */
  get online(): readonly string[] {
    const { roster } = this.world.shard;
    return this.#online([roster], () => roster.filter(({ online }) => online).map(({ name }) => name));
  }

  override awake(): void {
    const { world } = this;
    world.on('spoke', (speech, speaker) => speaker && this.#voice(speaker, speech));
    world.on('joined', (_, player) => player && this.#spread(player, true));
    world.on('left', (_, player) => player && this.#spread(player, false));
    world.on('presenceChanged', ({ player, online }) => {
      const friends = world.query(ChatLog).filter((each) => preferencesOf(each).friends.has(player));
      for (const friend of friends)
        friend.get(ChatLog).inform(`${player} ${online ? 'is online' : 'has gone offline'}.`);
    });
    world.on('diceRolled', (roll) => this.#showRoll(roll));
    world.on('diceRefused', ({ player, secondsLeft }) => {
      this.#relay.inform([player], `You can roll again in ${secondsLeft} seconds.`, 'error');
    });
    world.on('voteStarted', ({ vote: { starter, topic, options } }) => {
      const answers = options.map((option) => `/vote ${option}`).join(' or ');
      this.#relay.inform(null, `${starter} calls a vote: ${topic}\nAnswer ${answers}.`);
    });
    world.on('voteEnded', ({ vote, reason, counts, winner }) => {
      const tally = vote.options.map((option, at) => `${option} ${counts[at]}`).join(', ');
      const result = reason === 'stopped' ? 'was stopped' : winner ? `ends in ${winner}` : 'is undecided';
      this.#relay.inform(null, `The vote on "${vote.topic}" ${result} (${tally}).`);
    });
    world.on('voteRefused', ({ player, reason }) =>
      this.#relay.inform([player], VOTE_REFUSALS[reason] ?? reason, 'error'),
    );
  }

  get #relay(): ChatRelay {
    return this.world.get(ChatRelay);
  }

  #voice(speaker: Entity, { text, language, name, to }: Events['spoke']): void {
    const message = chatMessage({ sender: name, channel: 'say', language, flags: ['character'], text });
    for (const listener of to ? [to] : this.#relay.earshot(speaker)) {
      const log = listener.find(ChatLog);
      if (log?.active) log.hear(message, this.world.scene.spokenNames, speaker);
    }
  }

  #spread(player: Entity, online: boolean): void {
    const { shard } = this.world;
    const name = playerName(player);
    const onStaff = player.get(Player).hasRole(STAFF);
    if (onStaff !== (shard.fact(staffFact(name)) === true)) shard.report(staffFact(name), onStaff || null);
    for (const world of shard.worlds) shard.signal(world.name, 'presenceChanged', { player: name, online });
  }

  #showRoll({ player, sides, rolls }: Events['diceRolled']): void {
    const roller = this.world.player(player);
    const near = roller?.active ? this.#relay.earshot(roller).map(playerName) : [];
    const group = this.world.get(Circles).of(player, 'group')?.members ?? [];
    const total = rolls.reduce((sum, roll) => sum + roll, 0);
    const result =
      rolls.length === 1 ? `${total} (1 to ${sides})` : `${total} (${rolls.length}d${sides}: ${rolls.join(', ')})`;
    this.#relay.inform([...new Set([player, ...near, ...group])], `${player} rolls ${result}.`);
  }
}
