import { Locomotor } from '../components/movement/locomotor.ts';
import { defineStateGraph } from '../engine/behaviour/index.ts';
import type { Entity } from '../engine/index.ts';

type Walker = { entity: Entity; goTo(state: 'idle' | 'walk'): void };

/** Two states that follow the entity's `Locomotor`, for any graph to take. */
export const walking = {
  idle: {
    tags: ['idle'],
    loop: 'idle',
    update: (graph: Walker) => graph.entity.get(Locomotor).moving && graph.goTo('walk'),
  },
  walk: {
    tags: ['moving'],
    loop: 'walk',
    update: (graph: Walker) => graph.entity.get(Locomotor).moving || graph.goTo('idle'),
  },
};

/** Stands or walks, as its `Locomotor` does. A pet runs it. */
export const walkerGraph = defineStateGraph({
  id: 'walker',
  initial: 'idle',
  clips: { idle: 2, walk: 0.8 },
  states: walking,
});
