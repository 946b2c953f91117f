import { Component } from '../core/component.ts';
import { copyState } from '../core/state.ts';
import { TICKS_PER_SECOND, toTicks } from '../core/time.ts';
import { Animator } from './animator.ts';
import type { Rule } from './state-definition.ts';
import type { CompiledState, StateTable } from './state-table.ts';

/** The state that an entity is in. */
export interface StateGraphView {
  state: string;
  tags: readonly string[];
}

/** States may pass straight on to others, but a chain this long is a circle. */
const LONGEST_CHAIN = 100;

/** Runs a table from `defineStateGraph` on its entity. All its progress is state, so it resumes mid-timeline. */
export class StateGraph<Name extends string = string, Memory = unknown> extends Component {
  static readonly id = 'state-graph';
  state = {
    current: '' as Name,
    entered: false,
    ticks: 0,
    /** How many entries of the timeline have run. */
    cues: 0,
    timeout: null as number | null,
    memory: {} as Memory,
  };
  #table: StateTable<Name, Memory> | undefined;
  #cached: CompiledState<Name, Memory> | undefined;
  #animator: Animator | undefined;
  /** Counts entries, so that code can tell that what it called has moved the graph on. */
  #visit = 0;
  #depth = 0;
  #exiting = false;

  /** Chooses the table. Call it once, in the prefab; the first state is entered when the entity starts. */
  run<N extends string, M>(table: StateTable<N, M>): StateGraph<N, M> {
    if (!table?.definition)
      throw new Error(
        `Prefab "${this.entity.prefab}" gives its StateGraph no table. Use run(defineStateGraph({ … })).`,
      );
    if (this.#table)
      throw new Error(`Prefab "${this.entity.prefab}" runs two state graphs. Give one to a child entity.`);
    if (!this.world.guard.wiring)
      throw new Error('A state graph that begins here would be lost on loading. Run it in the prefab.');
    const graph = this as unknown as StateGraph<N, M>;
    const { initial, memory, clips } = table.definition;
    graph.#table = table;
    graph.state.current = initial;
    if (memory) graph.state.memory = copyState(memory);
    if (table.animated) {
      this.#animator = this.entity.find(Animator) ?? this.entity.add(Animator);
      this.#animator.clips = { ...clips, ...this.#animator.clips };
      this.#animator.driven = true;
    }
    this.entity.reactor = this;
    return graph;
  }

  /** @internal */
  runs<N extends string, M>(table: StateTable<N, M>): this is StateGraph<N, M> {
    return Object.is(this.#table, table);
  }

  /** The name of the present state. */
  get current(): Name {
    return this.state.current;
  }

  /** What the graph remembers from state to state. */
  get memory(): Memory {
    return this.state.memory;
  }

  /** Seconds since the present state was entered. */
  get time(): number {
    return this.state.ticks / TICKS_PER_SECOND;
  }

  hasTag(tag: string): boolean {
    return this.#state.tags.includes(tag);
  }

  /** Leaves the present state and enters `name` at once, even if that is the same state. */
  goTo(name: Name): void {
    const next = this.#requireTable().state(name);
    if (this.#exiting) throw this.#mistake(`goes to "${name}" in the exit of "${this.current}". Move that to a rule`);
    if (this.#depth >= LONGEST_CHAIN)
      throw this.#mistake(`never settles around "${name}". Put a timeout in the circle`);
    this.#depth++;
    try {
      this.#exiting = true;
      if (this.state.entered) this.#state.exit?.(this);
      this.#exiting = false;
      this.#enter(next);
    } finally {
      this.#exiting = false;
      this.#depth--;
    }
  }

  /** @internal Takes the first rule for an event that applies. */
  react(event: string, data: unknown): void {
    if (!this.active || this.#exiting) return;
    this.start();
    const rules = this.#state.rules.get(event);
    if (rules) for (const rule of rules) if (this.#apply(rule, data)) return;
  }

  override start(): void {
    if (!this.state.entered) this.goTo(this.current);
  }

  updateStateGraph(): void {
    this.#advance(1);
  }

  /** Skips from one due moment to the next, so a gap takes the same path through the graph as ticking would. */
  override longUpdate(seconds: number): void {
    for (let left = toTicks(seconds); left > 0 && this.entity.alive; ) {
      const { ticks, cues, timeout } = this.state;
      const due = Math.min(this.#state.timeline[cues]?.tick ?? Infinity, timeout ?? Infinity) - ticks;
      const skip = Math.max(1, Math.min(left, due, this.#animator?.ticksLeft ?? Infinity));
      const visit = this.#visit;
      this.#animator?.advance(skip);
      if (this.entity.alive) this.#advance(visit === this.#visit ? skip : 1);
      left -= skip;
    }
  }

  view(): StateGraphView {
    return { state: this.current, tags: this.#state.tags };
  }

  /** One line for the inspector. */
  debug(): string {
    return `${this.#requireTable().definition.id}: ${this.current}, ${this.time.toFixed(1)} s`;
  }

  /** Looked up by name, since loading and the inspector both change `state` from outside. */
  get #state(): CompiledState<Name, Memory> {
    if (this.#cached?.name !== this.state.current) this.#cached = this.#requireTable().state(this.state.current);
    return this.#cached;
  }

  #enter(next: CompiledState<Name, Memory>): void {
    const { state } = this;
    const visit = ++this.#visit;
    this.#cached = next;
    state.current = next.name;
    state.entered = true;
    state.ticks = 0;
    state.cues = 0;
    const after = next.timeout?.after;
    state.timeout = after === undefined ? null : toTicks(typeof after === 'number' ? after : after(this));
    if (next.play) this.#animator?.play(next.play);
    if (next.loop) this.#animator?.[next.play ? 'queue' : 'play'](next.loop, { loop: true });
    next.enter?.(this);
    if (next.timeline.length > 0) this.#runTimeline(next, visit);
  }

  #advance(ticks: number): void {
    this.start();
    const now = this.#state;
    const visit = this.#visit;
    const { state } = this;
    state.ticks += ticks;
    this.#runTimeline(now, visit);
    if (this.#still(visit) && now.timeout && state.timeout !== null && state.ticks >= state.timeout) {
      state.timeout = null;
      this.#apply(now.timeout, undefined);
    }
    if (now.update && this.#still(visit)) now.update(this, ticks / TICKS_PER_SECOND);
  }

  #runTimeline({ timeline }: CompiledState<Name, Memory>, visit: number): void {
    const { state } = this;
    for (
      let cue = timeline[state.cues];
      cue && cue.tick <= state.ticks && this.#still(visit);
      cue = timeline[state.cues]
    ) {
      state.cues++;
      cue.run(this);
    }
  }

  #apply<Data>(rule: Rule<Name, Memory, Data>, data: Data): boolean {
    if (rule.when && !rule.when(this, data)) return false;
    const visit = this.#visit;
    rule.run?.(this, data);
    if (rule.to !== undefined && this.#still(visit)) this.goTo(rule.to);
    return true;
  }

  #still(visit: number): boolean {
    return visit === this.#visit && this.entity.alive;
  }

  #requireTable(): StateTable<Name, Memory> {
    if (this.#table) return this.#table;
    throw new Error(
      `Prefab "${this.entity.prefab}" has a StateGraph with no table. Use entity.add(StateGraph).run(table).`,
    );
  }

  #mistake(what: string): Error {
    return new Error(`State graph "${this.#requireTable().definition.id}" ${what}.`);
  }
}
