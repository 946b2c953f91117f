import { localSession } from '../../play/local-session.ts';
import type { Session } from '../../play/session.ts';
import { type Simulation, simulate } from '../../play/simulation.ts';
import type { Input, View } from '../../play/view.ts';
import type { Point } from '../art/figure.ts';
import { SaveSlot } from './save-slot.ts';

export type Scene = Parameters<typeof simulate>[0];

const AUTOSAVE_SECONDS = 10;

/** How a solo game begins. */
export interface SoloOptions {
  /** The player's name. The default is "Traveller". */
  player?: string;
  /** The seed of each new game. By default every game gets its own. */
  seed?: number;
}

/** What keeps a solo game from going on until the player decides. */
export type Trouble = { kind: 'unreadable'; cause: string; save: string } | { kind: 'elsewhere' };

/** A scene that runs in this tab, and saves itself in this browser. */
export class SoloGame implements Session {
  readonly scene: Scene;
  readonly player: string;
  readonly slot: SaveSlot;
  trouble: Trouble | undefined;
  /** Whether the browser refused the last save. */
  isUnsaved = false;
  readonly #seed: number | undefined;
  #simulation!: Simulation;
  #local!: Session;
  #isPaused = false;
  /** Set while the world moves, so that it stays set if a tick throws: half a tick must never be saved. */
  #isMidTick = false;
  #secondsUnsaved = 0;

  constructor(scene: Scene, { player = 'Traveller', seed }: SoloOptions) {
    this.scene = scene;
    this.player = player;
    this.slot = new SaveSlot(scene.id);
    this.#seed = seed;
    this.resume();
  }

  /** The running simulation. A new game, an import or a step back in time replaces it. */
  get simulation(): Simulation {
    return this.#simulation;
  }

  get view(): View {
    return this.#local.view;
  }

  send(input: Input): void {
    this.#local.send(input);
  }

  advance(seconds: number): void {
    if (this.trouble) return;
    this.#isMidTick = true;
    this.#local.advance(seconds);
    this.#isMidTick = false;
    this.#secondsUnsaved += seconds;
    if (this.#secondsUnsaved > AUTOSAVE_SECONDS) this.save();
  }

  positionOf(uid: string): Point | undefined {
    return this.#local.positionOf(uid);
  }

  setPaused(paused: boolean): void {
    this.#isPaused = paused;
    this.#local.setPaused?.(paused);
  }

  close(): void {
    this.save();
  }

  /** Saves now, as the game does by itself every ten seconds and whenever the player leaves the page. */
  save(): void {
    this.#secondsUnsaved = 0;
    this.checkClaim();
    if (!this.trouble && !this.#isMidTick) this.isUnsaved = !this.slot.store(this.snapshot());
  }

  /** A save of the game. The pause of an open window is no part of it, or it would stand still wherever it is loaded. */
  snapshot(): string {
    this.#local.setPaused?.(false);
    const save = this.#simulation.save();
    this.#local.setPaused?.(this.#isPaused);
    return save;
  }

  checkClaim(): void {
    if (!this.slot.isMine && this.trouble?.kind !== 'elsewhere') this.trouble = { kind: 'elsewhere' };
  }

  /** Takes the game over from any other tab, and goes on from its save. */
  resume(): void {
    this.slot.claim();
    this.trouble = undefined;
    const { save } = this.slot;
    try {
      this.play(this.#open(save));
    } catch (error) {
      if (save === undefined) throw error;
      this.trouble = { kind: 'unreadable', cause: (error as Error).message, save };
      this.play(this.#open(undefined));
    }
  }

  /** Starts anew, or from a save, and sets the game so far aside. If this throws, nothing has changed. */
  replace(save?: string): void {
    const next = this.#open(save);
    if (this.trouble?.kind === 'unreadable') {
      let number = 1;
      while (this.slot.kept.includes(`unreadable-${number}`)) number++;
      if (!this.slot.keep(`unreadable-${number}`, this.trouble.save)) {
        throw new Error("This browser has no room to keep the old save. Download it, then clear this site's data.");
      }
    } else {
      this.slot.keep('previous', this.snapshot());
    }
    this.trouble = undefined;
    this.play(next);
    this.save();
  }

  /** Plays a simulation, joining it if the player is not in it. */
  play(simulation: Simulation): void {
    this.#local = localSession(simulation, this.player);
    this.#simulation = simulation;
    this.#isMidTick = false;
    this.#local.setPaused?.(this.#isPaused);
  }

  #open(save: string | undefined): Simulation {
    const { scene, player } = this;
    if (save === undefined) return simulate(scene, { seed: this.#seed ?? Date.now() % 1e9 });
    const simulation = simulate(scene, { save });
    // A key that was held when the game was saved is not held now.
    if (simulation.viewFor(player).own.locomotor) simulation.send(player, { type: 'move', x: 0, y: 0 });
    return simulation;
  }
}
