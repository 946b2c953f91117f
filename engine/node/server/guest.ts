import type { Outlook } from '../../play/outlook.ts';
import { type SharedChanges, ViewEncoder } from '../../play/wire/view-encoder.ts';
import type { Client } from './client.ts';
import { FAREWELLS } from './farewells.ts';
import { now } from './log.ts';
import type { Realm } from './realm.ts';

/** How long a client that was handed over waits here for its character, before this server's older news counts. */
const PATIENCE_SECONDS = 2;

/** The work that the frames of one tick have in common. */
export interface Shared {
  outlook: Outlook;
  changes: SharedChanges;
}

/** A player who is connected: what they have been sent, and how far the world has heard them. */
export class Guest {
  readonly client: Client;
  readonly name: string;
  heard = 0;
  ticksSinceHeard = 0;
  ticksSinceFrame = 0;
  readonly #encoder = new ViewEncoder();
  #staysUntil: number;

  constructor(client: Client, name: string, handedOver: boolean) {
    this.client = client;
    this.name = name;
    this.#staysUntil = handedOver ? now() + PATIENCE_SECONDS : 0;
  }

  /** Sends the next frame, and then the player on their way if their character is on another server. */
  update({ seats, shards, addresses }: Realm, shared: Shared): void {
    this.ticksSinceFrame = 0;
    const view = seats.view(this.name, shared.outlook);
    this.client.send(this.#encoder.encode(view, [this.heard, this.ticksSinceHeard], shared.changes));
    if (view.status === 'playing') {
      this.#staysUntil = 0;
    } else if (view.status === 'away') {
      this.client.dismiss(FAREWELLS.dismissed);
    } else {
      // While that server is down the player stays here, in transit.
      const address = shards[0]?.world.shard.info(view.world)?.ready ? addresses.get(view.world) : undefined;
      if (address && now() >= this.#staysUntil) this.client.handOver(address);
    }
  }
}
