import type { Entity } from '../core/entity.ts';

/** How a node's tick ended. */
export type BrainStatus = 'success' | 'failure' | 'running';

/** @internal What one tick of one entity's brain works on. */
export interface Thought {
  entity: Entity;
  dt: number;
  /** One slot a node: null unless the node is running. */
  progress: unknown[];
  /** Running branches that must stop if the branch now being tried takes over. */
  rivals: Runner[];
}

/** @internal A node bound to its slot. It holds nothing of any one entity. */
export interface Runner {
  tick(thought: Thought): BrainStatus;
  /** Stops the node and all below it. Does nothing to a node that is not running. */
  halt(thought: Thought): void;
}

/** A piece of a behaviour tree. One node may stand in several places, and in several trees. */
export interface BrainNode {
  /** What the inspector shows while the node runs. */
  readonly name: string;
  readonly children: readonly BrainNode[];
  /** @internal */
  bind(slot: number, children: Runner[]): Runner;
}

/** Gives a node the name by which the inspector shows it. */
export function named(name: string, node: BrainNode): BrainNode {
  return { ...node, name };
}
