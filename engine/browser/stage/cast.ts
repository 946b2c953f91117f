import type { Session } from '../../play/session.ts';
import type { View } from '../../play/view.ts';
import type { Point, WorldLook } from '../art/figure.ts';
import type { Presentation } from '../presentation.ts';
import { Actor } from './actor.ts';

/** The actors of the player's world, kept in step with the view: one for each entity with a look, and the scenery. */
export class Cast {
  world = '';
  look: WorldLook = {};
  entities = new Map<string, Actor>();
  scenery: Actor[] = [];
  /** Where the player is, or was last seen. */
  focus: Point = { x: 0, y: 0 };
  /** The uid of the entity that the prompt would act on. */
  ringed: string | undefined;
  readonly #presentation: Presentation;
  #view: View | undefined;

  constructor(presentation: Presentation) {
    this.#presentation = presentation;
  }

  get self(): Actor | undefined {
    return this.entities.get(this.#view?.self ?? '');
  }

  /** Runs the looks if the view is new, and moves every actor to its place in this frame. */
  follow(session: Session): void {
    const { view } = session;
    // A traveller keeps the last sight of the world that they left while it fades.
    if (view.status !== 'playing') return;
    if (view !== this.#view) this.#dress(view);
    for (const [uid, actor] of this.entities) {
      const { x, y } = session.positionOf(uid) ?? actor;
      actor.x = x;
      actor.y = y;
    }
    this.focus = this.self ?? session.positionOf(view.self ?? '') ?? this.focus;
  }

  /** The point above an entity at which its name sits. */
  above(uid: string): Point | undefined {
    const actor = this.entities.get(uid);
    return actor && { x: actor.x, y: actor.y - (actor.figure.height ?? -actor.top) };
  }

  /** The entities drawn at a point, the smallest first, since a small thing is the harder one to hit by chance. */
  at(point: Point): [uid: string, actor: Actor][] {
    const size = ({ left, right, top, bottom }: Actor): number => (right - left) * (bottom - top);
    return [...this.entities].filter(([, actor]) => actor.covers(point, 0.2)).sort(([, a], [, b]) => size(a) - size(b));
  }

  #dress(view: View): void {
    const { looks, worlds } = this.#presentation;
    const world = worlds?.[view.world] ?? {};
    const look = typeof world === 'function' ? world(view) : world;
    if (look.scenery !== this.look.scenery) this.scenery = (look.scenery ?? []).map((prop) => new Actor(prop, prop));
    this.look = look;
    this.world = view.world;
    this.#view = view;

    const before = this.entities;
    this.entities = new Map();
    for (const entity of view.entities) {
      const costume = looks[entity.prefab];
      if (!costume) continue;
      const figure = typeof costume === 'function' ? costume(entity, view) : costume;
      const actor = before.get(entity.uid) ?? new Actor(entity, figure);
      actor.dress(figure);
      this.entities.set(entity.uid, actor);
    }
  }
}
