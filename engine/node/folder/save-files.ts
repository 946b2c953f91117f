import { rename } from 'node:fs/promises';
import { join } from 'node:path';
import { DamagedFile } from '../../play/formats.ts';
import { type Log, messageOf } from '../server/log.ts';
import { readIfThere, syncFolder, writeDraft } from './durable-files.ts';

/** The latest save in a folder and the one before it. At every moment at least one of them is whole. */
export class SaveFiles {
  readonly #folder: string;
  readonly #latest: string;
  readonly #previous: string;

  constructor(folder: string) {
    this.#folder = folder;
    this.#latest = join(folder, 'save.json');
    this.#previous = join(folder, 'save.previous.json');
  }

  /**
   * Gives `start` the last whole save, or none in a new folder. A damaged one is set aside. One that is whole but
   * does not fit the game is an error, because going back would lose play for no reason.
   */
  async load<Game>(start: (save?: string) => Game, log: Log): Promise<Game> {
    let damage: string | undefined;
    for (const path of [this.#latest, this.#previous]) {
      const text = await readIfThere(path);
      if (text === undefined) continue;
      let game: Game;
      try {
        game = start(text);
      } catch (error) {
        if (!(error instanceof DamagedFile)) throw new Error(`${path}: ${messageOf(error)}`, { cause: error });
        damage ??= `${path}: ${error.message}`;
        continue;
      }
      if (damage) {
        const keptAs = join(this.#folder, `save.damaged-${Date.now()}.json`);
        await rename(this.#latest, keptAs);
        log.error(
          { event: 'saveDamaged', error: damage, keptAs },
          'The last save is damaged. The one before is loaded.',
        );
      }
      return game;
    }
    if (damage) throw new Error(`${damage} No earlier save is whole; for a new game, choose another --data.`);
    return start();
  }

  async write(text: string): Promise<void> {
    const draft = join(this.#folder, 'save.draft');
    await writeDraft(draft, text);
    await rename(this.#latest, this.#previous).catch((error) => {
      if (error.code !== 'ENOENT') throw error;
    });
    await rename(draft, this.#latest);
    await syncFolder(this.#folder);
  }
}
