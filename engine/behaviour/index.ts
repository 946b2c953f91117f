export { Animator, type AnimatorView } from './animator.ts';
export { Brain, type BrainTree, defineBrain } from './brain.ts';
export { type BrainNode, type BrainStatus, named } from './brain-node.ts';
export { parallel, priority, sequence, whilst } from './branches.ts';
export { action, condition, type LongAction, wait } from './leaves.ts';
export type { Reaction, Rule, StateDefinition, StateGraphDefinition } from './state-definition.ts';
export { StateGraph, type StateGraphView } from './state-graph.ts';
export { defineStateGraph, type StateTable } from './state-table.ts';
