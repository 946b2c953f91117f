import { Talker } from '../components/creatures/talker.ts';
import { defineStateGraph } from '../engine/behaviour/index.ts';
import type { Entity } from '../engine/index.ts';
import { walking } from './walker.ts';

const remark = (topic: string) => (trader: { entity: Entity }) => trader.entity.get(Talker).remark(topic);
const isQuiet = ({ entity }: { entity: Entity }): boolean => entity.get(Talker).canChatter;

/** What a trader shows and says. None of its states is busy, so a customer may buy twice in a row. */
export const traderGraph = defineStateGraph({
  id: 'trader',
  initial: 'idle',
  clips: { idle: 2, walk: 1, talk: 1.5, trade: 1 },
  on: {
    spoke: 'talk',
    shopEntered: { when: isQuiet, run: remark('greet') },
    giftRefused: remark('refuse'),
    traded: 'trade',
  },
  states: {
    ...walking,
    talk: { tags: ['talking'], play: 'talk', on: { animationEnded: 'idle' } },
    trade: {
      tags: ['trading'],
      play: 'trade',
      timeline: [{ at: 0.3, run: remark('thanks') }],
      on: { spoke: {}, animationEnded: 'idle' },
    },
  },
});
