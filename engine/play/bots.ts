import { Random, type RandomState } from '../core/random.ts';
import { Decoder, Encoder, type Json } from '../core/saves/codec.ts';
import { copyState } from '../core/state.ts';
import type { World } from '../core/world.ts';
import type { Input, View } from './view.ts';

/** A player made of code. It knows only its views, and acts only through inputs. */
export interface Bot<Memory = unknown> {
  /** What each bot starts out remembering. It is saved, so it may hold what state may. */
  readonly memory?: Memory;
  /** It thinks once in this many ticks. The default is 1; views are most of a bot's cost. */
  readonly every?: number;
  think(view: View, memory: Memory, random: Random): Input | readonly Input[] | undefined | void;
}

declare module '../core/scene.ts' {
  interface SceneDefinition {
    /** Who plays when a simulation is asked for bots. */
    bot?: Bot;
  }
}

/** Declares a bot. */
export function defineBot<Memory = undefined>(bot: Bot<Memory>): Bot<Memory> {
  const { every = 1 } = bot;
  if (Number.isInteger(every) && every >= 1) return bot;
  throw new Error(`A bot's "every" is a whole number of ticks, 1 or more, not ${every}.`);
}

export interface BotRecord {
  name: string;
  memory: Json;
  random: RandomState;
}

/** The bots of one simulation. They are saved beside the worlds, outside the hash. */
export class Bots {
  readonly #world: World;
  readonly #players: { name: string; memory: unknown; random: Random }[];

  constructor(world: World, saved: readonly BotRecord[] = []) {
    this.#world = world;
    this.#players = saved.map(({ name, memory, random }) => ({
      name,
      memory: new Decoder(world).decode(memory),
      random: new Random('').load(random),
    }));
  }

  get count(): number {
    return this.#players.length;
  }

  /** Makes one more bot, and returns its name. */
  add(): string {
    const { scene, seed } = this.#world;
    if (!scene.bot)
      throw new Error(`Scene "${scene.id}" has no bot. Give it one with defineBot, or run it without bots.`);
    const name = `Bot ${this.count + 1}`;
    this.#players.push({
      name,
      memory: copyState(scene.bot.memory ?? null, "The bot's memory"),
      random: new Random(`${seed}/${name}`),
    });
    return name;
  }

  /** Lets those think whose turn it is. They take turns, so that their cost is spread over the ticks. */
  think(tick: number, view: (name: string) => View, send: (name: string, input: Input) => void): void {
    const { bot } = this.#world.scene;
    if (!bot) return;
    this.#players.forEach(({ name, memory, random }, at) => {
      if ((tick + at) % (bot.every ?? 1) !== 0) return;
      for (const input of [bot.think(view(name), memory, random) ?? []].flat()) send(name, input);
    });
  }

  record(): BotRecord[] {
    return this.#players.map(({ name, memory, random }) => ({
      name,
      memory: new Encoder(() => false).encode(memory, () => `The memory of ${name}`),
      random: random.save(),
    }));
  }
}
