import { chatMessage } from '../../engine/chat/message.ts';
import { Component, OK, type Outcome, refuse } from '../../engine/index.ts';
import { type Circle, type CircleKind, type CircleRequest, decide, type Register } from './circle-rules.ts';
import { ChatRelay } from './relay.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    /** A player of another world asks the master about a group or a guild. */
    circleRequested: CircleRequest;
  }
}

const FACT = 'chat.circles';
const EMPTY: Register = { circles: [], invitations: [] };

/** Groups and guilds. The master keeps and changes them, and other worlds read its copy in a shared fact. */
export class Circles extends Component {
  static readonly id = 'circles';
  static readonly perWorld = true;
  /** Replaced and never changed, so that the index knows when it is out of date. */
  state = { register: EMPTY };
  #index: { of: Register; group: Map<string, Circle>; guild: Map<string, Circle> } | undefined;

  /** The group or guild that a player belongs to. */
  of(player: string, kind: CircleKind): Circle | undefined {
    const register = this.#register;
    if (this.#index?.of !== register) {
      this.#index = { of: register, group: new Map(), guild: new Map() };
      for (const circle of register.circles)
        for (const name of circle.members) this.#index[circle.kind].set(name, circle);
    }
    return this.#index[kind].get(player);
  }

  /** The kinds of circle to which a player stands invited, oldest first. */
  invitationsOf(player: string): CircleKind[] {
    return this.#register.invitations.filter(({ to }) => to === player).map(({ kind }) => kind);
  }

  /** Has the master decide. Its answer reaches the players concerned as lines. */
  ask(request: CircleRequest): Outcome {
    const { shard } = this.world;
    if (shard.isMaster) return this.#decide(request);
    if (!shard.info(shard.master)?.ready) {
      return refuse('unavailable', 'Groups and guilds cannot change while the main world is out of reach.');
    }
    shard.post(shard.master, 'circleRequested', request);
    return OK;
  }

  override awake(): void {
    this.world.on('circleRequested', (request) => {
      const outcome = this.#decide(request);
      if (!outcome.ok) this.world.get(ChatRelay).inform([request.player], outcome.detail ?? outcome.reason, 'error');
    });
  }

  override update(): void {
    const { circles, invitations } = this.state.register;
    const { time } = this.world;
    // Invitations are in the order in which they lapse.
    if (!invitations[0] || invitations[0].until > time) return;
    this.#publish({ circles, invitations: invitations.filter(({ until }) => until > time) });
  }

  get #register(): Register {
    const { shard } = this.world;
    return shard.isMaster ? this.state.register : ((shard.fact(FACT) as Register | undefined) ?? EMPTY);
  }

  #decide(request: CircleRequest): Outcome {
    const { circles, invitations } = this.state.register;
    const draft = {
      circles: circles.map((each) => ({ ...each, members: [...each.members] })),
      invitations: [...invitations],
    };
    const news = decide(draft, request, this.world.time);
    if (!Array.isArray(news)) return news;
    this.#publish(draft);
    for (const { text, ...address } of news)
      this.world.get(ChatRelay).send({ message: chatMessage({ text }), ...address });
    return OK;
  }

  #publish(register: Register): void {
    this.state.register = register;
    this.world.shard.report(FACT, register);
  }
}
