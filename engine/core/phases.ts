import { byAge, type Component } from './component.ts';
import type { Entity } from './entity.ts';
import { Player } from './player.ts';
import { SECONDS_PER_TICK, TICKS_PER_SECOND } from './time.ts';
import { Transform } from './transform.ts';
import type { World } from './world.ts';

/** The parts of a tick, in order. */
export type Phase = 'inputs' | 'timers' | 'updates' | 'state graphs' | 'brains' | 'late updates';

/** The components that have one hook, oldest first. */
class Roll {
  #members: Component[] = [];
  #untidy = false;

  add(component: Component): void {
    const last = this.#members.at(-1);
    if (last && byAge(last, component) > 0) this.#untidy = true;
    this.#members.push(component);
  }

  /** Notes that a member has been removed. */
  spoil(): void {
    this.#untidy = true;
  }

  get members(): readonly Component[] {
    if (this.#untidy) this.#members = this.#members.filter((member) => !member.$removed).sort(byAge);
    this.#untidy = false;
    return this.#members;
  }
}

/** Runs one world's ticks. */
export class Phases {
  readonly #world: World;
  readonly #updates = new Roll();
  readonly #stateGraphs = new Roll();
  readonly #brains = new Roll();
  readonly #lateUpdates = new Roll();
  #unstarted: Component[] = [];
  #skipping = false;

  constructor(world: World) {
    this.#world = world;
  }

  /** Has an active component started before the next phase. */
  awaitStart(component: Component): void {
    if (component.start) this.#unstarted.push(component);
    else this.enrol(component);
  }

  /** Takes a component as started. It is updated from the next phase on. */
  enrol(component: Component): void {
    component.$stage = 'started';
    if (component.update) this.#updates.add(component);
    if (component.updateStateGraph) this.#stateGraphs.add(component);
    if (component.updateBrain) this.#brains.add(component);
    if (component.lateUpdate) this.#lateUpdates.add(component);
  }

  strike(component: Component): void {
    if (component.update) this.#updates.spoil();
    if (component.updateStateGraph) this.#stateGraphs.spoil();
    if (component.updateBrain) this.#brains.spoil();
    if (component.lateUpdate) this.#lateUpdates.spoil();
  }

  /** Starts whatever waits to, and whatever that spawns. */
  startAll(): void {
    while (this.#unstarted.length > 0) {
      const batch = this.#unstarted.sort(byAge);
      this.#unstarted = [];
      for (const component of batch) {
        if (component.$stage !== 'awake' || !component.$active) continue;
        this.enrol(component);
        this.#world.attempt(() => component.start?.());
      }
    }
  }

  /** One tick. A paused world takes its inputs, so that one can end the pause, and does nothing else. */
  step(applyInputs: () => void): void {
    const world = this.#world;
    const running = !world.paused;
    if (running) world.tick++;
    this.startAll();
    this.#phase('inputs', applyInputs);
    if (!running) return;
    this.#phase('timers', () => world.timers.advance(1, (work) => world.attempt(work)));
    this.#phase('updates', () => {
      this.#runSystems();
      this.#visit(this.#updates, update);
    });
    this.#phase('state graphs', () => this.#visit(this.#stateGraphs, updateStateGraph));
    this.#phase('brains', () => this.#visit(this.#brains, updateBrain));
    this.#phase('late updates', () => this.#visit(this.#lateUpdates, lateUpdate));
  }

  /** Skips many ticks at once: first the timers that fall due, in order, then each `longUpdate`. */
  skip(ticks: number, sparePlayers: boolean): void {
    // A repeating timer that skips time falls due again in what it skips, and would never end.
    if (this.#skipping) return;
    this.#skipping = true;
    try {
      this.#skip(ticks, sparePlayers);
    } finally {
      this.#skipping = false;
    }
  }

  #skip(ticks: number, sparePlayers: boolean): void {
    const world = this.#world;
    this.startAll();
    const { entities } = world;
    const spared = new Set<Entity>(sparePlayers ? entities.flatMap((e) => (e.has(Player) ? e.withOwned() : [])) : []);
    for (const entity of spared) world.timers.delay(entity, ticks);
    world.timers.advance(ticks, (work) => {
      world.attempt(work);
      this.startAll();
    });
    for (const component of entities.flatMap((entity) => (spared.has(entity) ? [] : entity.mounted))) {
      if (component.$active) world.attempt(() => component.longUpdate?.(ticks / TICKS_PER_SECOND));
    }
    this.startAll();
  }

  #phase(phase: Phase, work: () => void): void {
    work();
    this.startAll();
    this.#world.host.afterPhase?.(phase);
  }

  #runSystems(): void {
    const world = this.#world;
    for (const system of world.scene.systems ?? []) {
      world.attempt(() => system(world, SECONDS_PER_TICK));
      // A system may have asked about space and then moved things.
      const { columns } = world.kinds.of(Transform);
      if (columns) columns.lent = true;
    }
  }

  #visit(roll: Roll, loop: Loop): void {
    const { members } = roll;
    // Whatever joins during the phase waits for the next tick.
    const cursor = { at: 0, end: members.length };
    for (; cursor.at < cursor.end; cursor.at++) this.#world.attempt(() => loop(members, cursor));
  }
}

// `update` has a loop to itself, since a call site that sees one hook runs faster. The cursor lets a loop
// go on after a component has thrown.
type Loop = (members: readonly Component[], cursor: { at: number; readonly end: number }) => void;

const update: Loop = (members, cursor) => {
  for (; cursor.at < cursor.end; cursor.at++) {
    const member = members[cursor.at] as Component;
    if (member.$active) member.update?.(SECONDS_PER_TICK);
  }
};

const eachActive =
  (call: (member: Component) => void): Loop =>
  (members, cursor) => {
    for (; cursor.at < cursor.end; cursor.at++) {
      const member = members[cursor.at] as Component;
      if (member.$active) call(member);
    }
  };

const updateStateGraph = eachActive((member) => member.updateStateGraph?.(SECONDS_PER_TICK));
const updateBrain = eachActive((member) => member.updateBrain?.(SECONDS_PER_TICK));
const lateUpdate = eachActive((member) => member.lateUpdate?.(SECONDS_PER_TICK));
