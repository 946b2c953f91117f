import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Seats } from '../../play/seats.ts';
import { type Simulation, simulate } from '../../play/simulation.ts';
import type { ShardRunner } from '../../shards/shard-runner.ts';
import type { AccountShelf } from '../server/accounts.ts';
import { messageOf, now } from '../server/log.ts';
import type { Realm, RealmHost } from '../server/realm.ts';
import { SaveStatus } from '../server/save-status.ts';
import { accountFiles } from './account-files.ts';
import { type FolderLock, lockFolder } from './folder-lock.ts';
import { SaveFiles } from './save-files.ts';

/** All of a scene's worlds in this process. They are saved together, so no crash can part them. */
export class FolderRealm implements Realm {
  readonly accounts: AccountShelf;
  readonly saves: SaveStatus;
  readonly addresses = new Map<string, string>();
  readonly #files: SaveFiles;
  readonly #lock: FolderLock;
  readonly #saveSeconds: number;
  #simulation!: Simulation;
  #saveAt = 0;
  #saving: Promise<void> | undefined;

  static async open(host: RealmHost, folder: string, saveSeconds: number): Promise<FolderRealm> {
    let lock: FolderLock;
    try {
      await mkdir(join(folder, 'accounts'), { recursive: true, mode: 0o700 });
      lock = await lockFolder(folder, host.onOusted);
    } catch (error) {
      if (!(error as NodeJS.ErrnoException).code) throw error;
      throw new Error(
        `${folder} cannot hold the saves (${messageOf(error)}). Give --data a folder that can be written.`,
      );
    }
    try {
      return await new FolderRealm(host, folder, lock, saveSeconds).#load(host);
    } catch (error) {
      await lock.release();
      throw error;
    }
  }

  private constructor({ log }: RealmHost, folder: string, lock: FolderLock, saveSeconds: number) {
    this.accounts = accountFiles(join(folder, 'accounts'));
    this.saves = new SaveStatus(log);
    this.#files = new SaveFiles(folder);
    this.#lock = lock;
    this.#saveSeconds = saveSeconds;
  }

  get seats(): Seats {
    return this.#simulation.seats;
  }

  get shards(): readonly ShardRunner[] {
    return this.#simulation.cluster.shards;
  }

  step(): void {
    this.#simulation.step();
    if (this.#saving || now() < this.#saveAt) return;
    this.#saveAt = now() + this.#saveSeconds;
    this.#saving = this.#save().then(() => {
      this.#saving = undefined;
    });
  }

  async close(): Promise<void> {
    await this.#saving;
    await this.#save();
    await this.#lock.release();
    this.saves.check();
  }

  async #load({ scene, seed, log, onError }: RealmHost): Promise<this> {
    const onEvent = (name: string): void => {
      if (name === 'saveRequested') this.#saveAt = 0;
    };
    this.#simulation = await this.#files.load((save) => simulate(scene, { seed, save, onError, onEvent }), log);
    // A save remembers who was playing, but their connections are gone.
    for (const name of this.seats.names) this.seats.leave(name);
    return this;
  }

  async #save(): Promise<void> {
    try {
      const text = this.#simulation.save();
      await this.#lock.check();
      await this.#files.write(text);
      this.saves.succeed();
    } catch (error) {
      this.saves.fail(error);
    }
  }
}
