import type { Scene } from '../../core/scene.ts';
import type { World, WorldHost } from '../../core/world.ts';
import type { ShardProgress, ShardRecord } from '../shard-record.ts';
import { readShardSave, ShardRunner } from '../shard-runner.ts';
import { worldNames } from '../worlds.ts';
import { type FaultRates, Faults, type FaultsRecord } from './faults.ts';
import { type BusRecord, MemoryBus } from './memory-bus.ts';
import { MemoryStore, type StoreRecord } from './memory-store.ts';

/** One running copy of a shard. The one that last won the store is `current`; any other is stale. */
interface Copy {
  id: number;
  runner: ShardRunner;
  current: boolean;
  /** Ticks until it starts. */
  down: number;
}

export interface ClusterRecord {
  seed: number;
  copiesMade: number;
  copies: (Omit<Copy, 'runner'> & { record: ShardRecord; progress: ShardProgress })[];
  bus: BusRecord;
  store: StoreRecord;
  faults: FaultsRecord | null;
}

/** All of a scene's shards in one process, on an in-memory bus and store, with faults if they are asked for. */
export class Cluster {
  readonly seed: number;
  readonly faults: Faults | undefined;
  readonly bus: MemoryBus;
  readonly #scene: Scene;
  readonly #host: WorldHost;
  readonly #store: MemoryStore;
  #copies: Copy[] = [];
  #copiesMade: number;
  #shards: readonly ShardRunner[] = [];

  constructor(scene: Scene, host: WorldHost, seed: number, rates?: Partial<FaultRates>, saved?: ClusterRecord) {
    this.seed = saved?.seed ?? seed;
    this.#scene = scene;
    this.#host = host;
    this.faults = rates || saved?.faults ? new Faults(this.seed, {}, saved?.faults ?? undefined) : undefined;
    this.bus = new MemoryBus(this.faults, saved?.bus);
    this.#store = new MemoryStore(this.faults, saved?.store);
    this.#copiesMade = saved?.copiesMade ?? 0;
    for (const { id, current, down, record, progress } of saved?.copies ?? []) {
      const origin = { scene, host, seed: this.seed, name: record.name, record, progress };
      this.#copies.push({
        id,
        current,
        down,
        runner: new ShardRunner(origin, this.bus, this.#store.of(record.name, id)),
      });
    }
    const missing = worldNames(scene).filter((name) => !this.#current(name));
    for (const name of missing) this.#start(name, true, 0);
    this.#list();
    if (!saved) this.#introduce();
    else if (this.faults && !saved.faults) this.#storeAll();
    if (this.faults) this.faults.rates = new Faults(seed, rates ?? saved?.faults?.rates ?? {}).rates;
  }

  /** The current copy of each shard, the master's first. One that is down stands as its last save left it. */
  get shards(): readonly ShardRunner[] {
    return this.#shards;
  }

  record(): ClusterRecord {
    return {
      seed: this.seed,
      copiesMade: this.#copiesMade,
      copies: this.#copies.map(({ runner, ...copy }) => ({
        ...copy,
        record: runner.state.record(),
        progress: runner.progress(),
      })),
      bus: this.bus.kept,
      store: this.#store.kept,
      faults: this.faults?.record() ?? null,
    };
  }

  step(applyInputs: (world: World) => void): void {
    this.#deliver();
    for (const copy of this.#copies) {
      if (copy.down > 0) copy.down--;
      else copy.runner.step(() => copy.current && applyInputs(copy.runner.world));
    }
    if (this.faults) for (const shard of this.#shards) this.#strike(this.faults, shard);
  }

  /** Loses all that a shard has not saved. It starts again from its last save after `ticks`. */
  crash(name: string, ticks: number): void {
    if (!this.faults)
      throw new Error('Only a simulation with faults keeps saves to restart from. Pass faults: {} to simulate.');
    const crashed = this.#current(name);
    this.#copies = this.#copies.filter((copy) => copy !== crashed);
    this.#start(name, true, ticks);
    this.#list();
  }

  #deliver(): void {
    for (const [id, result] of this.#store.step()) {
      const copy = this.#copies.find((each) => each.id === id);
      if (!copy) continue;
      const { name } = copy.runner.world;
      copy.runner.saved(result);
      if (result.ok && !copy.current) {
        for (const other of this.#copies) if (other.runner.world.name === name) other.current = other === copy;
        this.#list();
      }
      if (copy.runner.status !== 'halted') continue;
      if (copy.current) this.crash(name, 1);
      else this.#copies = this.#copies.filter((each) => each !== copy);
    }
    for (const message of this.bus.step()) {
      for (const { runner } of this.#copies) if (runner.world.name === message.to) runner.receive(message);
    }
  }

  #strike(faults: Faults, shard: ShardRunner): void {
    const { name } = shard.world;
    if (shard.status !== 'running') return;
    const { random } = faults;
    if (!this.bus.isCut(name) && faults.strikes('partition')) this.bus.cut(name, random.int(15, 180));
    // A copy that waits before it claims the store is often overtaken, and so refused; one that does not takes over.
    if (faults.strikes('staleCopy')) this.#start(name, false, random.int(0, 120));
    const busy = shard.saving || [...shard.state.post.mail.values()].some(({ kept }) => kept.outbox.length > 0);
    if (faults.strikes('crash') || (busy && faults.strikes('crashInTransfer'))) this.crash(name, random.int(1, 60));
  }

  #start(name: string, current: boolean, down: number): void {
    const id = ++this.#copiesMade;
    const stored = this.#store.kept.saves[name];
    const record = stored && readShardSave(this.#scene, stored.text);
    const origin = { scene: this.#scene, host: this.#host, seed: this.seed, name, record };
    this.#copies.push({
      id,
      current,
      down,
      runner: new ShardRunner(origin, this.bus, this.#store.of(name, id), stored?.revision),
    });
  }

  /** Lets new shards claim their saves and meet, so that portals work from the first tick. */
  #introduce(): void {
    for (let round = 0; round < 2; round++) {
      for (const shard of this.#shards) shard.flush();
      this.#deliver();
    }
    for (const shard of this.#shards) shard.world.guard.run(() => shard.readInbox());
  }

  /** A run that had no faults kept no texts, and a crash needs one. */
  #storeAll(): void {
    for (const shard of this.#shards) {
      const { name } = shard.world;
      const text = shard.text();
      this.#store.kept.saves[name] = { revision: this.#store.kept.saves[name]?.revision ?? 0, text };
      for (const write of this.#store.kept.writes) if (write.world === name) write.text = text;
    }
  }

  #current(name: string): Copy | undefined {
    return this.#copies.find(({ current, runner }) => current && runner.world.name === name);
  }

  #list(): void {
    this.#shards = worldNames(this.#scene).flatMap((name) => this.#current(name)?.runner ?? []);
  }
}
