import type { Events } from '../core/events.ts';
import type { StateGraph } from './state-graph.ts';

/** Code that a graph runs. It gets the running graph, with its `entity` and `memory`. */
export type Step<Name extends string, Memory, Data = void> = (graph: StateGraph<Name, Memory>, data: Data) => void;

/** One row of a table: if `when` holds, `run`, then go `to` a state. A diagram labels it with the name of `when`. */
export interface Rule<Name extends string, Memory, Data = void> {
  when?(graph: StateGraph<Name, Memory>, data: Data): boolean;
  run?(graph: StateGraph<Name, Memory>, data: Data): void;
  to?: Name;
}

/** What follows an event: a state to go to, code to run, a rule, or several of which the first that applies is taken. */
export type Reaction<Name extends string, Memory, Data = void> =
  Name | Step<Name, Memory, Data> | Rule<Name, Memory, Data> | readonly (Name | Rule<Name, Memory, Data>)[];

/** Reactions by the name of an event on the entity. */
export type Reactions<Name extends string, Memory> = {
  [Event in keyof Events]?: Reaction<Name, Memory, Events[Event]>;
};

/** One state of a graph. All times are seconds since the state was entered. */
export interface StateDefinition<Name extends string, Memory> {
  tags?: readonly string[];
  /** A clip to play once on entering. Its end is the event `animationEnded`. */
  play?: string;
  /** A clip to repeat, after `play` if both are given. */
  loop?: string;
  enter?: Step<Name, Memory>;
  update?: Step<Name, Memory, number>;
  exit?: Step<Name, Memory>;
  timeline?: readonly { at: number; run: Step<Name, Memory> }[];
  timeout?: Rule<Name, Memory> & { after: number | ((graph: StateGraph<Name, Memory>) => number) };
  on?: Reactions<Name, Memory>;
}

/** What `defineStateGraph` takes. */
export interface StateGraphDefinition<Name extends string, Memory> {
  id: string;
  initial: NoInfer<Name>;
  /** The first value of each entity's memory, which outlives states and is saved. */
  memory?: Memory;
  /** Lengths in seconds for the clips that a scene does not declare. */
  clips?: Readonly<Record<string, number>>;
  /** Reactions in every state, used when none of the state's own rules applies. */
  on?: Reactions<NoInfer<Name>, NoInfer<Memory>>;
  states: Record<Name, StateDefinition<NoInfer<Name>, NoInfer<Memory>>>;
}
