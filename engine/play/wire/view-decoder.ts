import { TICKS_PER_SECOND } from '../../core/time.ts';
import type { EntityView, Notice, View } from '../view.ts';
import { type Frame, STEPS_PER_UNIT, toSteps } from './messages.ts';
import { applyPatch, type Patch } from './patch.ts';

const NOTICE_TICKS = 2 * TICKS_PER_SECOND;

/** Turns the frames of one connection back into whole views. What has not changed keeps its identity. */
export class ViewDecoder {
  #rest = {} as Omit<View, 'tick' | 'entities' | 'events'>;
  #entities: EntityView[] = [];
  #notices: { notice: Notice; tick: number }[] = [];

  decode(frame: Frame): View {
    const { tick, rest, events = [] } = frame;
    const { self } = this.#rest;
    if (rest !== undefined) this.#rest = applyPatch(this.#rest, rest) as View;
    if (frame.changed || frame.came) this.#entities = changeEntities(this.#entities, frame);
    const kept = self === this.#rest.self ? this.#notices.filter((each) => each.tick > tick - NOTICE_TICKS) : [];
    this.#notices = [...kept, ...events.map((notice) => ({ notice, tick }))];
    return { ...this.#rest, tick, entities: this.#entities, events: this.#notices.map(({ notice }) => notice) };
  }
}

function changeEntities(before: readonly EntityView[], { changed = [], came = [] }: Frame): EntityView[] {
  const entities: EntityView[] = [];
  let old = 0;
  for (const change of changed) {
    const passed = typeof change === 'number' ? change : 1;
    for (const entity of before.slice(old, old + passed))
      if (change !== null) entities.push(typeof change === 'number' ? entity : move(entity, ...change));
    old += passed;
  }
  for (const entity of before.slice(old)) entities.push(entity);
  for (const [at, entity] of came) entities.splice(at, 0, entity);
  return entities;
}

function move(entity: EntityView, east: number, south: number, patch?: Patch): EntityView {
  const parts = patch === undefined ? entity.parts : (applyPatch(entity.parts, patch) as EntityView['parts']);
  const [x, y] = [(toSteps(entity.x) + east) / STEPS_PER_UNIT, (toSteps(entity.y) + south) / STEPS_PER_UNIT];
  return { ...entity, x, y, parts };
}
