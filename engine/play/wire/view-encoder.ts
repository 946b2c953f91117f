import type { EntityView, View } from '../view.ts';
import { type Frame, STEPS_PER_UNIT } from './messages.ts';
import { diff } from './patch.ts';

/**
 * The text of each entity's change, by its new view. Players who saw the same before and see the same now share it,
 * so a crowd costs one comparison an entity. One map serves the frames of one tick.
 */
export type SharedChanges = Map<EntityView, { before: EntityView; text: string }>;

const steps = (units: number): number => Math.round(units * STEPS_PER_UNIT) || 0;

/** Turns one player's views into frames, each of which holds only what has changed since the last. */
export class ViewEncoder {
  /** The number of the last notice sent. */
  noticed = 0;
  #rest: object = {};
  #self: string | null = null;
  #entities: readonly EntityView[] = [];

  /** The next frame, as JSON text. */
  encode(view: View, heard: Frame['heard'], shared: SharedChanges = new Map()): string {
    const { tick, entities, events, ...rest } = view;
    // A new character counts its notices from the start.
    if (view.self !== this.#self) this.noticed = 0;
    const news = events.filter(({ number }) => number > this.noticed);
    const head = JSON.stringify({
      type: 'frame',
      tick,
      heard,
      rest: diff(this.#rest, rest),
      events: news.length > 0 ? news : undefined,
    });
    const text = `${head.slice(0, -1)}${entityChanges(this.#entities, entities, shared)}}`;
    this.noticed = news.at(-1)?.number ?? this.noticed;
    this.#rest = rest;
    this.#self = view.self;
    this.#entities = entities;
    return text;
  }
}

/** Both lists are oldest first, so one pass pairs them. */
function entityChanges(before: readonly EntityView[], after: readonly EntityView[], shared: SharedChanges): string {
  let [gone, changed, came] = ['', '', ''];
  let staying: Set<string> | undefined;
  let old = 0;
  for (let at = 0; at < after.length; at++) {
    const entity = after[at] as EntityView;
    let former = before[old];
    while (former && former.uid !== entity.uid) {
      staying ??= new Set(after.map(({ uid }) => uid));
      if (staying.has(former.uid)) break;
      gone += `,${old}`;
      former = before[++old];
    }
    if (former?.uid === entity.uid && former.prefab === entity.prefab) {
      const text = changeOf(former, entity, shared);
      if (text) changed += `,[${old}${text}`;
      old++;
    } else {
      const [x, y] = [steps(entity.x) / STEPS_PER_UNIT, steps(entity.y) / STEPS_PER_UNIT];
      came += `,${JSON.stringify([at, { ...entity, x, y }])}`;
    }
  }
  for (; old < before.length; old++) gone += `,${old}`;
  const field = (name: keyof Frame, items: string): string => items && `,"${name}":[${items.slice(1)}]`;
  return field('gone', gone) + field('changed', changed) + field('came', came);
}

/** All of an entry of `changed` but its place, which differs from player to player. It is empty for no change. */
function changeOf(before: EntityView, after: EntityView, shared: SharedChanges): string {
  const known = shared.get(after);
  if (known?.before === before) return known.text;
  const [x, y] = [steps(after.x), steps(after.y)];
  const parts = diff(before.parts, after.parts);
  const still = parts === undefined && x === steps(before.x) && y === steps(before.y);
  const text = still ? '' : `,${JSON.stringify(parts === undefined ? [x, y] : [x, y, parts]).slice(1)}`;
  shared.set(after, { before, text });
  return text;
}
