import type { EntityView, View } from '../view.ts';
import { type Frame, STEPS_PER_UNIT, toSteps } from './messages.ts';
import { diff } from './patch.ts';

/**
 * The text of each entity's change, by its new view. Players who saw the same before and see the same now share it,
 * so a crowd costs one comparison an entity. One map serves the frames of one tick.
 */
export type SharedChanges = Map<EntityView, { before: EntityView; text: string }>;

/** Turns one player's views into frames, each of which holds only what has changed since the last. */
export class ViewEncoder {
  /** The number of the last notice sent. */
  #noticed = 0;
  #rest: object = {};
  #self: string | null = null;
  #entities: readonly EntityView[] = [];

  /** The next frame, as JSON text. */
  encode(view: View, heard: Frame['heard'], shared: SharedChanges = new Map()): string {
    const { tick, entities, events, ...rest } = view;
    // A new character counts its notices from the start.
    if (view.self !== this.#self) this.#noticed = 0;
    const news = events.filter(({ number }) => number > this.#noticed);
    const head = JSON.stringify({
      type: 'frame',
      tick,
      heard,
      rest: diff(this.#rest, rest),
      events: news.length > 0 ? news : undefined,
    });
    const text = `${head.slice(0, -1)}${entityChanges(this.#entities, entities, shared)}}`;
    this.#noticed = news.at(-1)?.number ?? this.#noticed;
    this.#rest = rest;
    this.#self = view.self;
    this.#entities = entities;
    return text;
  }
}

/** Both lists are oldest first, so one pass pairs them. */
function entityChanges(before: readonly EntityView[], after: readonly EntityView[], shared: SharedChanges): string {
  const changed: (string | number)[] = [];
  const came: [number, EntityView][] = [];
  const isStaying = new Set<string>();
  let [old, told] = [0, 0];
  const tell = (text: string): void => {
    if (old > told) changed.push(old - told);
    changed.push(text);
    told = ++old;
  };
  for (let at = 0; at < after.length; at++) {
    const entity = after[at] as EntityView;
    let former = before[old];
    while (former && former.uid !== entity.uid) {
      if (isStaying.size === 0) for (const { uid } of after) isStaying.add(uid);
      if (isStaying.has(former.uid)) break;
      tell('null');
      former = before[old];
    }
    if (former?.uid === entity.uid && former.prefab === entity.prefab) {
      const text = changeOf(former, entity, shared);
      if (text) tell(text);
      else old++;
    } else {
      came.push([at, { ...entity, x: toSteps(entity.x) / STEPS_PER_UNIT, y: toSteps(entity.y) / STEPS_PER_UNIT }]);
    }
  }
  while (old < before.length) tell('null');
  return (
    (changed.length > 0 ? `,"changed":[${changed}]` : '') + (came.length > 0 ? `,"came":${JSON.stringify(came)}` : '')
  );
}

/** An entry of `changed`, or nothing for no change. */
function changeOf(before: EntityView, after: EntityView, shared: SharedChanges): string {
  const known = shared.get(after);
  if (known?.before === before) return known.text;
  const [east, south] = [toSteps(after.x) - toSteps(before.x), toSteps(after.y) - toSteps(before.y)];
  const parts = diff(before.parts, after.parts);
  const still = parts === undefined && east === 0 && south === 0;
  const text = still ? '' : JSON.stringify(parts === undefined ? [east, south] : [east, south, parts]);
  shared.set(after, { before, text });
  return text;
}
