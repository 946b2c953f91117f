import type { Entity } from '../core/entity.ts';
import type { BrainNode, BrainStatus, Runner, Thought } from './brain-node.ts';

type Tick = (thought: Thought) => BrainStatus;

function branch(
  name: string,
  nodes: BrainNode[],
  bind: (slot: number, children: Runner[], halt: Runner['halt']) => Tick,
): BrainNode {
  if (nodes.length === 0) throw new Error(`A ${name} node needs at least one child.`);
  return {
    name,
    children: nodes,
    bind(slot, children) {
      const halt = (thought: Thought): void => {
        if (thought.progress[slot] === null) return;
        thought.progress[slot] = null;
        for (const child of children) child.halt(thought);
      };
      return { tick: bind(slot, children, halt), halt };
    },
  };
}

/** Tries its children from the top at every tick. The first that does not fail runs, and interrupts any below it. */
export function priority(...nodes: BrainNode[]): BrainNode {
  return branch('priority', nodes, (slot, children) => (thought) => {
    const { progress, rivals } = thought;
    const running = progress[slot];
    let rival = typeof running === 'number' ? children[running] : undefined;
    if (rival) rivals.push(rival);
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as Runner;
      if (child === rival) {
        rivals.pop();
        rival = undefined;
      }
      const status = child.tick(thought);
      if (status !== 'failure') {
        if (rival) rivals.pop()?.halt(thought);
        progress[slot] = status === 'running' ? index : null;
        return status;
      }
    }
    progress[slot] = null;
    return 'failure';
  });
}

/** Runs its children one after another, and fails when one does. Those that have succeeded are not asked again. */
export function sequence(...nodes: BrainNode[]): BrainNode {
  return branch('sequence', nodes, (slot, children) => (thought) => {
    const running = thought.progress[slot];
    let index = typeof running === 'number' ? running : 0;
    let status: BrainStatus = 'success';
    for (; index < children.length; index++) {
      status = (children[index] as Runner).tick(thought);
      if (status !== 'success') break;
    }
    thought.progress[slot] = status === 'running' ? index : null;
    return status;
  });
}

/** Runs all its children at once. It succeeds when all have, and stops the rest as soon as one fails. */
export function parallel(...nodes: BrainNode[]): BrainNode {
  return branch('parallel', nodes, (slot, children, halt) => (thought) => {
    thought.progress[slot] ??= children.map(() => false);
    const done = thought.progress[slot] as boolean[];
    let index = 0;
    for (const child of children) {
      const status = done[index] ? 'success' : child.tick(thought);
      if (status === 'failure') {
        halt(thought);
        return status;
      }
      done[index++] = status === 'success';
    }
    if (done.includes(false)) return 'running';
    thought.progress[slot] = null;
    return 'success';
  });
}

/** Runs a node for as long as a test holds, and stops it and fails once it does not. (`while` is a keyword.) */
export function whilst(test: (entity: Entity) => boolean, node: BrainNode): BrainNode {
  return branch('whilst', [node], (slot, [child], halt) => (thought) => {
    if (!child || !test(thought.entity)) {
      halt(thought);
      return 'failure';
    }
    const status = child.tick(thought);
    thought.progress[slot] = status === 'running' ? true : null;
    return status;
  });
}
