import { playersIn, Seats } from '../../play/seats.ts';
import type { SimulationOptions } from '../../play/simulation.ts';
import { readShardSave, ShardRunner } from '../../shards/shard-runner.ts';
import { worldNames } from '../../shards/worlds.ts';
import type { AccountShelf } from '../server/accounts.ts';
import { now } from '../server/log.ts';
import type { Realm, RealmHost } from '../server/realm.ts';
import { SaveStatus } from '../server/save-status.ts';
import { Link } from './link.ts';
import { natsAccounts } from './nats-accounts.ts';
import { NatsBus } from './nats-bus.ts';
import { NatsSaves } from './nats-saves.ts';
import { Presence } from './presence.ts';

const REFRESH_SECONDS = 1;

interface Parts {
  link: Link;
  store: NatsSaves;
  presence: Presence;
  accounts: AccountShelf;
  stored: Awaited<ReturnType<NatsSaves['load']>>;
}

/** One of a scene's worlds in this process, with NATS between it and the others. */
export class ShardRealm implements Realm {
  readonly seats = new Seats(() => this.shards);
  readonly shards: readonly [ShardRunner];
  readonly accounts: AccountShelf;
  readonly addresses: ReadonlyMap<string, string>;
  readonly saves: SaveStatus;
  readonly #host: RealmHost;
  readonly #parts: Parts;
  #saving: Promise<void> | undefined;
  #refreshAt = 0;

  static async open(host: RealmHost, url: string, world: string): Promise<ShardRealm> {
    const { scene, log } = host;
    const names = worldNames(scene);
    if (!names.includes(world))
      throw new Error(`Scene "${scene.id}" has no world ${JSON.stringify(world)}. Use one of: ${names.join(', ')}.`);
    const link = await Link.open(url, scene.id, log);
    try {
      const presence = new Presence(link, await link.bucket('presence'), world);
      await presence.claim();
      const accounts = natsAccounts(link, await link.bucket('accounts'));
      const store = new NatsSaves(link, await link.bucket('saves'), world);
      const realm = new ShardRealm(host, world, { link, store, presence, accounts, stored: await store.load() });
      // The first save shuts out any earlier copy of this shard. Only then may the world run.
      await realm.#saveNow();
      return realm;
    } catch (error) {
      await link.connection.close();
      throw error;
    }
  }

  private constructor(host: RealmHost, name: string, parts: Parts) {
    const { scene, seed, log, onError } = host;
    const { link, stored } = parts;
    this.#host = host;
    this.#parts = parts;
    this.accounts = parts.accounts;
    this.addresses = parts.presence.addresses;
    this.saves = new SaveStatus(log);
    const bus = new NatsBus(link, log);
    const record = stored.text === undefined ? undefined : readShardSave(scene, stored.text);
    const origin = { scene, name, seed, record, host: { onError, onEvent: this.#onEvent } };
    const save = (revision: number, text: () => string): void => {
      this.#saving = this.#save(revision, text);
    };
    const runner = new ShardRunner(origin, bus, { save }, stored.revision);
    this.shards = [runner];
    bus.listen(name, (message) => runner.receive(message));
  }

  get linked(): boolean {
    return this.#parts.link.up;
  }

  advertise(address: string): Promise<void> {
    return this.#parts.presence.advertise(address);
  }

  step(): void {
    const [runner] = this.shards;
    this.seats.reconcile();
    const applyInputs = this.seats.takeInputs();
    runner.step(() => applyInputs(runner.world));
    if (now() < this.#refreshAt) return;
    this.#refreshAt = now() + REFRESH_SECONDS;
    void this.#parts.presence.refresh(runner.state.registry.names);
  }

  async close(): Promise<void> {
    try {
      await this.#saveNow();
    } finally {
      await this.#parts.link.connection.close();
    }
  }

  readonly #onEvent: NonNullable<SimulationOptions['onEvent']> = (name, _, source) => {
    if (name === 'left' && source) this.seats.vacate(source);
    // A world can ask while it is still being made.
    if (name === 'saveRequested') this.shards?.[0].saveSoon();
    if ((name === 'migrated' || name === 'migrationRefused') && source)
      for (const player of playersIn(source)) this.#host.onArrival(player);
  };

  async #saveNow(): Promise<void> {
    const [runner] = this.shards;
    await this.#saving;
    runner.saveNow();
    await this.#saving;
    if (runner.status === 'halted') throw this.#ousted();
    this.saves.check();
  }

  async #save(revision: number, text: () => string): Promise<void> {
    const { link, store } = this.#parts;
    const [runner] = this.shards;
    try {
      link.check();
      const saved = await store.save(revision, text());
      runner.saved(saved === undefined ? { ok: false, reason: 'conflict' } : { ok: true, revision: saved });
      if (saved === undefined) this.#host.onOusted(this.#ousted());
      else this.saves.succeed();
    } catch (error) {
      runner.saved({ ok: false, reason: 'failed' });
      this.saves.fail(error);
    }
  }

  #ousted(): Error {
    const { name } = this.shards[0].world;
    return new Error(`Another server has saved the shard "${name}", so this one has stopped. Run each shard once.`);
  }
}
