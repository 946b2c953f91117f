// What a component may use of state graphs and brains.
export { Animator } from './animator.ts';
export { Brain, defineBrain } from './brain.ts';
export { type BrainNode, named } from './brain-node.ts';
export { priority, sequence, whilst } from './branches.ts';
export { action, condition } from './leaves.ts';
export { StateGraph } from './state-graph.ts';
export { defineStateGraph } from './state-table.ts';
