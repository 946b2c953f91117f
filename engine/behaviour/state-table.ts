import type { Entity } from '../core/entity.ts';
import { toTicks } from '../core/time.ts';
import { toMermaid } from './mermaid.ts';
import type { Reaction, Rule, StateDefinition, StateGraphDefinition, Step } from './state-definition.ts';
import { StateGraph } from './state-graph.ts';

/** @internal A state as the runtime wants it: times in ticks, and one list of rules an event. */
export interface CompiledState<Name extends string, Memory> {
  name: Name;
  tags: readonly string[];
  play: string | undefined;
  loop: string | undefined;
  enter: Step<Name, Memory> | undefined;
  update: Step<Name, Memory, number> | undefined;
  exit: Step<Name, Memory> | undefined;
  timeline: readonly { tick: number; run: Step<Name, Memory> }[];
  timeout: StateDefinition<Name, Memory>['timeout'];
  rules: Map<string, Rule<Name, Memory, unknown>[]>;
}

/** A compiled state graph, shared by every entity that runs it. */
export class StateTable<Name extends string = string, Memory = unknown> {
  readonly definition: StateGraphDefinition<Name, Memory>;
  /** @internal */
  readonly states = new Map<string, CompiledState<Name, Memory>>();
  /** @internal */
  readonly animated: boolean;

  /** @internal */
  constructor(definition: StateGraphDefinition<Name, Memory>) {
    this.definition = definition;
    for (const name in definition.states) this.states.set(name, this.#compile(name, definition.states[name]));
    this.state(definition.initial);
    for (const { rules, timeout } of this.states.values()) {
      for (const rule of [timeout, ...[...rules.values()].flat()]) if (rule?.to !== undefined) this.state(rule.to);
    }
    this.animated = [...this.states.values()].some(({ play, loop }) => play ?? loop);
  }

  /** The entity's `StateGraph`, typed by this table's states and memory. */
  of(entity: Entity): StateGraph<Name, Memory> {
    const graph = entity.get(StateGraph);
    if (graph.runs(this)) return graph;
    throw new Error(`Prefab "${entity.prefab}" does not run the state graph "${this.definition.id}".`);
  }

  /** The graph as a Mermaid state diagram. Moves that code makes with `goTo` are not in it. */
  toMermaid(): string {
    return toMermaid(this);
  }

  /** @internal */
  state(name: string): CompiledState<Name, Memory> {
    const state = this.states.get(name);
    if (state) return state;
    const known = [...this.states.keys()].join(', ');
    throw new Error(`State graph "${this.definition.id}" has no state "${name}". Its states are: ${known}.`);
  }

  #compile(name: Name, state: StateDefinition<Name, Memory>): CompiledState<Name, Memory> {
    const { tags = [], play, loop, enter, update, exit, timeout, timeline = [] } = state;
    for (const seconds of [...timeline.map(({ at }) => at), timeout?.after]) {
      if (typeof seconds === 'number' && !(seconds >= 0 && seconds < Infinity)) {
        throw new Error(`State "${name}" of "${this.definition.id}" has the time ${seconds}. Give 0 or more seconds.`);
      }
    }
    const rules = new Map<string, Rule<Name, Memory, unknown>[]>();
    for (const reactions of [state.on, this.definition.on]) {
      // Each rule is only ever called with the data of the event that it is filed under.
      const entries = Object.entries(reactions ?? {}) as [string, Reaction<Name, Memory, unknown>][];
      for (const [event, reaction] of entries) rules.set(event, [...(rules.get(event) ?? []), ...toRules(reaction)]);
    }
    const cues = timeline.map(({ at, run }) => ({ tick: toTicks(at), run })).sort((a, b) => a.tick - b.tick);
    return { name, tags, play, loop, enter, update, exit, timeline: cues, timeout, rules };
  }
}

function toRules<Name extends string, Memory>(
  reaction: Reaction<Name, Memory, unknown>,
): Rule<Name, Memory, unknown>[] {
  if (typeof reaction === 'string') return [{ to: reaction }];
  if (typeof reaction === 'function') return [{ run: reaction }];
  return 'length' in reaction ? reaction.flatMap((rule) => toRules<Name, Memory>(rule)) : [reaction];
}

/** Checks and compiles a state graph. An entity takes it up with `entity.add(StateGraph).run(table)`. */
export function defineStateGraph<Name extends string, Memory extends object = Record<never, never>>(
  definition: StateGraphDefinition<Name, Memory>,
): StateTable<Name, Memory> {
  return new StateTable(definition);
}
