import type { Entity } from '../core/entity.ts';
import type { Outcome } from '../core/outcome.ts';
import { toTicks } from '../core/time.ts';
import type { BrainNode, BrainStatus, Thought } from './brain-node.ts';

/** An action that takes time. Its memory is saved, so it may hold whatever component state may. */
export interface LongAction<Memory> {
  /** Decides whether to act, and returns the memory for this run. Null fails the node and interrupts nothing. */
  start(entity: Entity): Memory | null;
  /** Acts, at every tick from the first. Whatever this node interrupts has stopped by then. */
  run(entity: Entity, memory: Memory, dt: number): BrainStatus;
  /** Tidies up after the last `run`, whether the action ended or was interrupted. */
  stop?(entity: Entity, memory: Memory): void;
}

function instant(name: string, tick: (thought: Thought) => BrainStatus): BrainNode {
  return { name, children: [], bind: () => ({ tick, halt() {} }) };
}

function statusOf(result: BrainStatus | Outcome | void): BrainStatus {
  if (typeof result === 'string') return result;
  return result?.ok === false ? 'failure' : 'success';
}

/** Succeeds or fails at once, by a test. */
export function condition(test: (entity: Entity) => boolean): BrainNode {
  return instant('condition', ({ entity }) => (test(entity) ? 'success' : 'failure'));
}

/** Does something: a function, which succeeds unless it returns another status or a refusal, or a `LongAction`. */
export function action<Memory>(
  name: string,
  act: ((entity: Entity, dt: number) => BrainStatus | Outcome | void) | LongAction<Memory>,
): BrainNode {
  return {
    name,
    children: [],
    bind(slot) {
      if (typeof act === 'function') {
        return {
          tick({ entity, dt, progress }) {
            const status = statusOf(act(entity, dt));
            progress[slot] = status === 'running' ? true : null;
            return status;
          },
          halt({ progress }) {
            progress[slot] = null;
          },
        };
      }
      const halt = ({ entity, progress }: Thought): void => {
        const memory = progress[slot] as Memory | null;
        progress[slot] = null;
        if (memory !== null && entity.alive) act.stop?.(entity, memory);
      };
      return {
        halt,
        tick(thought) {
          let memory = thought.progress[slot] as Memory | null;
          if (memory === null) {
            memory = act.start(thought.entity) ?? null;
            if (memory === null) return 'failure';
            // Stop the old branch first, or its `stop` would undo what this one is about to begin.
            for (const rival of thought.rivals) rival.halt(thought);
            thought.progress[slot] = memory;
          }
          const status = act.run(thought.entity, memory, thought.dt);
          if (status !== 'running') halt(thought);
          return status;
        },
      };
    },
  };
}

/** Runs for some seconds, then succeeds. */
export function wait(seconds: number | ((entity: Entity) => number)): BrainNode {
  return action('wait', {
    start: (entity) => ({ ticks: toTicks(typeof seconds === 'number' ? seconds : seconds(entity)) }),
    run: (_, memory) => (memory.ticks-- > 0 ? 'running' : 'success'),
  });
}
