import { type ChatMessage, chatMessage } from '../../engine/chat/message.ts';
import { Component, type Entity, positionOf } from '../../engine/index.ts';
import { ChatLog, type InvitationKind } from './log.ts';
import { onlineIn } from './names.ts';
import { preferencesOf } from './preferences.ts';

/** A message on its way to players, wherever they are. */
export interface Envelope {
  message: ChatMessage;
  /** Null for everyone in the world that it reaches. */
  to: readonly string[] | null;
  /** The names in the text that stay readable. */
  names?: readonly string[];
  invitation?: { kind: InvitationKind; from: string };
  /** How many worlds have passed it on. */
  hops?: number;
}

declare module '../../engine/core/events.ts' {
  interface Events {
    /** Chat from another world. */
    chatRelayed: Envelope;
  }
}

/** Two worlds can each believe for a moment that a traveller is in the other. */
const MOST_HOPS = 12;
/** How long, in seconds, and how many envelopes wait for travellers who have not arrived. */
const PATIENCE = 30;
const MOST_WAITING = 200;

/** Takes messages to their listeners, in this world and the others. */
export class ChatRelay extends Component {
  static readonly id = 'chat-relay';
  static readonly perWorld = true;
  state = { waiting: [] as { envelope: Envelope; until: number }[] };

  /** The players near enough to hear an entity. */
  earshot(speaker: Entity): Entity[] {
    const at = positionOf(speaker);
    if (at) return this.world.within(at, this.world.scene.earshot ?? 16, ChatLog);
    // In a game without places, everyone is nearby.
    return [...this.world.query(ChatLog)];
  }

  /** Delivers at once to those who are here. The rest get it exactly once, by post. */
  send(envelope: Envelope): void {
    if (this.state.waiting.length > 0) this.update();
    this.#route(envelope, this.world.time + PATIENCE);
  }

  /** Sends a line from the game. */
  inform(to: readonly string[] | null, text: string, channel: 'system' | 'error' = 'system'): void {
    this.send({ message: chatMessage({ channel, text }), to });
  }

  override awake(): void {
    this.world.on('chatRelayed', (envelope) => this.send(envelope));
  }

  override update(): void {
    for (const { envelope, until } of this.state.waiting.splice(0)) this.#route(envelope, until);
  }

  #route(envelope: Envelope, until: number): void {
    const { world } = this;
    const { to, hops = 0 } = envelope;
    if (!to) for (const listener of world.query(ChatLog)) this.#deliver(envelope, listener);
    const byWorld = new Map<string | undefined, string[]>();
    for (const name of to ?? []) {
      const listener = world.player(name);
      const where = onlineIn(world, name);
      if (listener?.active) this.#deliver(envelope, listener);
      else byWorld.set(where, [...(byWorld.get(where) ?? []), name]);
    }
    for (const [where, names] of byWorld) {
      if (where && where !== world.name && hops < MOST_HOPS) {
        world.shard.post(where, 'chatRelayed', { ...envelope, to: names, hops: hops + 1 });
      } else if (where === world.name && world.time < until && this.state.waiting.length < MOST_WAITING) {
        this.state.waiting.push({ envelope: { ...envelope, to: names }, until });
      } else {
        this.#bounce(envelope.message, names);
      }
    }
  }

  #deliver({ message, names, invitation }: Envelope, listener: Entity): void {
    const log = listener.find(ChatLog);
    if (!log?.active || (invitation && preferencesOf(listener).ignored.has(invitation.from))) return;
    if (invitation) log.state.latestInvitation = invitation.kind;
    log.hear(message, names);
  }

  #bounce({ channel, sender, destination }: ChatMessage, missed: readonly string[]): void {
    if (channel !== 'tell' || !sender || !destination || !missed.includes(destination)) return;
    this.inform([sender], `${destination} could not be reached, and did not get your tell.`, 'error');
  }
}

declare module '../../engine/core/scene.ts' {
  interface SceneDefinition {
    /** How far speech carries. The default is 16. */
    earshot?: number;
  }
}
