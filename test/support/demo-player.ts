import { type Input, type Simulation, simulate } from 'runegate';
import { bot } from '../../scenes/demo/scene/bot.ts';
import demo from '../../scenes/demo/scene/index.ts';

/** One player of a headless demo, who can be left to play as the bot does. */
export class DemoPlayer {
  readonly sim: Simulation;
  readonly name: string;

  constructor(name = 'Ana', sim = simulate(demo, { seed: 1 })) {
    this.sim = sim;
    this.name = name;
    sim.join(name);
    sim.step(30);
  }

  get view() {
    return this.sim.viewFor(this.name);
  }

  get entity() {
    return this.sim.player(this.name)!;
  }

  get goal() {
    return this.view.own.quest?.goal;
  }

  /** The open document, with ? for each foreign word. */
  get reading() {
    return this.view.own.reading!.pages[0]!.map(({ text, foreign }) => (foreign ? '?' : text)).join('');
  }

  /** The reason for the latest refusal. */
  get refusal() {
    return this.view.events.findLast((event) => event.name === 'refused')?.data.reason;
  }

  send(input: Input, ticks = 1) {
    this.sim.send(this.name, input);
    this.sim.step(ticks);
  }

  /** Walks to something and uses it. */
  use(target: { uid: string; x: number; y: number }, action?: string) {
    this.send({ type: 'walkTo', x: target.x, y: target.y + 2 });
    while (this.view.own.locomotor?.guided) this.sim.step(5);
    this.send({ type: 'interact', target: target.uid, action });
    while (this.view.own.locomotor?.guided) this.sim.step(5);
  }

  /** Takes one turn as the bot would, with no small talk. */
  playOn() {
    const random = { chance: () => false, pick: <Choice>(choices: Choice[]) => choices[0] };
    for (const input of [bot.think(this.view, undefined, random as never) ?? []].flat())
      this.sim.send(this.name, input);
    this.sim.step(10);
  }

  playUntil(goal: string) {
    for (let turns = 0; this.goal !== goal; turns++) {
      if (turns > 2000) throw new Error(`${this.name} is stuck at "${this.goal}".`);
      this.playOn();
    }
    return this;
  }
}
