import { Locomotor } from '../components/movement/locomotor.ts';
import { defineStateGraph } from '../engine/behaviour/index.ts';

/** Stands or walks, as its `Locomotor` does. A pet runs it. */
export const walkerGraph = defineStateGraph({
  id: 'walker',
  initial: 'idle',
  clips: { idle: 2, walk: 0.8 },
  states: {
    idle: { tags: ['idle'], loop: 'idle', update: (graph) => graph.entity.get(Locomotor).moving && graph.goTo('walk') },
    walk: {
      tags: ['moving'],
      loop: 'walk',
      update: (graph) => graph.entity.get(Locomotor).moving || graph.goTo('idle'),
    },
  },
});
