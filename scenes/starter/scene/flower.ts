import { announce, definePrefab, defineStateGraph, Obstacle, StateGraph } from 'runegate';
import { Wish } from './wish.ts';

declare module 'runegate' {
  interface Events {
    bloomed: undefined;
  }
  interface Notices {
    bloomed: null;
    sulked: null;
  }
}

const flowerGraph = defineStateGraph({
  id: 'flower',
  initial: 'dozing',
  states: {
    dozing: {
      enter: ({ entity }) => entity.get(Wish).choose(),
      timeout: { after: ({ entity }) => entity.world.random.range(0.5, 3), to: 'asking' },
    },
    asking: {
      tags: ['asking'],
      on: { pleased: 'blooming', offended: 'sulking' },
    },
    sulking: {
      enter: ({ entity }) => announce(entity, 'sulked', null),
      timeout: { after: 6, to: 'asking' },
    },
    blooming: {
      tags: ['open'],
      enter({ entity }) {
        announce(entity, 'bloomed', null);
        entity.emit('bloomed');
      },
      timeout: { after: 30, to: 'dozing' },
    },
  },
});

export const flower = definePrefab('flower', (entity) => {
  entity.add(Obstacle, { radius: 0.3 });
  entity.add(Wish);
  entity.add(StateGraph).run(flowerGraph);
});
