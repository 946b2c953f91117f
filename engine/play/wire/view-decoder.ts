import { TICKS_PER_SECOND } from '../../core/time.ts';
import type { EntityView, Notice, View } from '../view.ts';
import { type Frame, STEPS_PER_UNIT } from './messages.ts';
import { applyPatch } from './patch.ts';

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
    if (frame.gone || frame.changed || frame.came) this.#entities = changeEntities(this.#entities, frame);
    const kept = self === this.#rest.self ? this.#notices.filter((each) => each.tick > tick - NOTICE_TICKS) : [];
    this.#notices = [...kept, ...events.map((notice) => ({ notice, tick }))];
    return { ...this.#rest, tick, entities: this.#entities, events: this.#notices.map(({ notice }) => notice) };
  }
}

function changeEntities(before: readonly EntityView[], { gone, changed = [], came = [] }: Frame): EntityView[] {
  const all = [...before];
  for (const [at, x, y, patch] of changed) {
    const entity = all[at] as EntityView;
    const parts = patch === undefined ? entity.parts : (applyPatch(entity.parts, patch) as EntityView['parts']);
    all[at] = { ...entity, x: x / STEPS_PER_UNIT, y: y / STEPS_PER_UNIT, parts };
  }
  const left = new Set(gone);
  const entities = all.filter((_, at) => !left.has(at));
  for (const [at, entity] of came) entities.splice(at, 0, entity);
  return entities;
}
