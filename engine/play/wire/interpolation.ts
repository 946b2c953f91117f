import { distance, lerp, type Point } from '../../core/maths.ts';
import { TICKS_PER_SECOND } from '../../core/time.ts';
import type { View } from '../view.ts';

/** A longer step in one tick is a jump, which is not smoothed. */
const LONGEST_STEP = 2;
/** How much of each frame's lateness moves the clock. */
const PULL = 0.05;
/** A frame this many ticks early or late sets the clock anew. */
const FARTHEST_DRIFT = 15;
const MOST_KEPT = 16;

interface Snapshot {
  view: View;
  places?: Map<string, Point>;
}

/** Shows entities a little in the past, between two views that have come, so that a late frame makes no stutter. */
export class Interpolation {
  #snapshots: Snapshot[] = [];
  /** The server's tick when the local clock read 0, going by when frames come. */
  #origin = 0;
  #ticksBetweenFrames = 2;

  /** Takes a view that came at `now`, in seconds. */
  add(view: View, now: number): void {
    const last = this.#snapshots.at(-1)?.view;
    const origin = view.tick - now * TICKS_PER_SECOND;
    if (last?.world === view.world && last.status === view.status && last.tick <= view.tick) {
      const drift = origin - this.#origin;
      this.#origin += Math.abs(drift) > FARTHEST_DRIFT ? drift : drift * PULL;
      this.#ticksBetweenFrames = lerp(this.#ticksBetweenFrames, Math.min(view.tick - last.tick, FARTHEST_DRIFT), PULL);
      this.#snapshots = [...this.#snapshots.slice(1 - MOST_KEPT), { view }];
    } else {
      this.#origin = origin;
      this.#snapshots = [{ view }];
    }
  }

  positionOf(uid: string, now: number): Point | undefined {
    const snapshots = this.#snapshots;
    const newest = placeIn(snapshots.at(-1), uid);
    if (!newest) return undefined;
    // Far enough back that one frame may be a whole interval late.
    const tick = this.#origin + now * TICKS_PER_SECOND - (2 * this.#ticksBetweenFrames + 1);
    const next = snapshots.findIndex(({ view }) => view.tick > tick);
    const [earlier, later] = [snapshots[next - 1], snapshots[next]];
    const to = placeIn(later, uid) ?? newest;
    const from = placeIn(earlier, uid);
    if (!from || !earlier || !later) return { x: to.x, y: to.y };
    const ticks = later.view.tick - earlier.view.tick;
    const share = distance(from, to) > LONGEST_STEP * ticks ? 1 : (tick - earlier.view.tick) / ticks;
    return { x: lerp(from.x, to.x, share), y: lerp(from.y, to.y, share) };
  }
}

function placeIn(snapshot: Snapshot | undefined, uid: string): Point | undefined {
  if (!snapshot) return undefined;
  snapshot.places ??= new Map(snapshot.view.entities.map((entity) => [entity.uid, entity]));
  return snapshot.places.get(uid);
}
