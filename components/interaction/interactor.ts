import * as z from 'zod/mini';
import {
  Component,
  defineInput,
  distance,
  type Entity,
  notify,
  OK,
  type Outcome,
  type PrivateViews,
  positionOf,
  refuse,
  Transform,
} from '../../engine/index.ts';
import { gapTo } from '../../engine/play/movement.ts';
import { sightOf } from '../../engine/play/sight.ts';
import { Locomotor } from '../movement/locomotor.ts';
import { Obstacle } from '../movement/obstacle.ts';
import { type Action, actionsOf } from './actions.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    /** This entity has done an action to `target`. */
    interacted: { target: Entity; action: string };
  }
}

declare module '../../engine/play/view.ts' {
  interface PrivateViews {
    /** What is in reach and has actions, nearest first, and at most four of one prefab. */
    interactor: { targets: { uid: string; actions: { id: string; label: string }[] }[] };
  }
}

const USUAL_REACH = 2;
/** The centre of something wide may lie this much farther off than its edge. */
const WIDEST_TARGET = 3;
/** A view lists this many targets of one prefab, so that a crowd or a heap does not swell it. */
const MOST_ALIKE = 4;

/** How far `target` is from `actor`: to its edge when it is solid, 0 when carried, and Infinity when another has it. */
function gapBetween(actor: Entity, target: Entity, from = positionOf(actor)): number {
  const place = target.find(Transform);
  if (!place?.active) return target.isOwnedBy(actor) ? 0 : Infinity;
  if (!from) return Infinity;
  const obstacle = target.find(Obstacle);
  return obstacle?.active ? gapTo(obstacle.solid, from) : distance(from, place);
}

/** Whether `actor` carries `target`, or stands near enough to touch it. */
export function inReach(actor: Entity, target: Entity): boolean {
  return gapBetween(actor, target) <= (actor.find(Interactor)?.state.reach ?? USUAL_REACH);
}

/** Lets its entity do the actions of what is in reach. With a `Locomotor`, a player first walks to what is in sight. */
export class Interactor extends Component {
  static readonly id = 'interactor';
  static readonly requires = [Transform];
  static readonly inputs = [
    defineInput(
      'interact',
      z.object({ target: z.optional(z.string()), action: z.optional(z.string()) }),
      (player, input) => player.get(Interactor).#obey(input.target, input.action),
    ),
  ];
  state = { reach: USUAL_REACH, errand: null as { target: Entity; action: string | null } | null };

  /** What is in reach and has actions, nearest first. */
  targets(): { target: Entity; actions: Action[] }[] {
    return this.#near()
      .map((target) => ({ target, actions: actionsOf(target, this.entity) }))
      .filter(({ actions }) => actions.length > 0);
  }

  /** Does one of a target's actions now: by default, its first. */
  interact(target: Entity, id?: string): Outcome {
    const { entity } = this;
    if (!inReach(entity, target)) return refuse('outOfReach');
    const action = this.#find(target, id);
    if (!action) return refuse(entity.hasTag('immobile') ? 'immobile' : 'noSuchAction');
    const place = target.find(Transform);
    if (place?.active) entity.find(Locomotor)?.face(place);
    const outcome = action.run(entity) ?? OK;
    if (outcome.ok) entity.emit('interacted', { target, action: action.id });
    return outcome;
  }

  override awake(): void {
    for (const event of ['steered', 'departing'] as const) this.entity.on(event, () => this.#dropErrand());
  }

  override onDisable(): void {
    this.#dropErrand();
  }

  override lateUpdate(): void {
    const { entity, state } = this;
    if (!state.errand) return;
    const { target, action } = state.errand;
    const locomotor = entity.find(Locomotor);
    const place = target.find(Transform);
    if (locomotor?.goal && place?.active && !inReach(entity, target)) return locomotor.goTo(place);
    state.errand = null;
    locomotor?.stop();
    const outcome = this.interact(target, action ?? undefined);
    if (!outcome.ok) notify(entity, 'refused', { input: 'interact', reason: outcome.reason, detail: outcome.detail });
  }

  override privateView(): unknown {
    const targets: PrivateViews['interactor']['targets'] = [];
    const shown = new Map<string, number>();
    for (const target of this.#near()) {
      const alike = shown.get(target.prefab) ?? 0;
      const actions = alike < MOST_ALIKE ? actionsOf(target, this.entity) : [];
      if (actions.length === 0) continue;
      shown.set(target.prefab, alike + 1);
      targets.push({ uid: target.uid, actions: actions.map(({ id, label }) => ({ id, label })) });
    }
    return { targets };
  }

  /** All that is in reach, nearest first. */
  #near(): Entity[] {
    const { entity, world, state } = this;
    const here = entity.get(Transform).point;
    // Only something solid can be in reach while its centre is not.
    const solid = world.within(here, state.reach + WIDEST_TARGET, Obstacle);
    return world
      .within(here, state.reach)
      .concat(solid.filter((target) => distance(here, target.get(Transform)) > state.reach))
      .map((target) => ({ target, gap: gapBetween(entity, target, here) }))
      .filter(({ target, gap }) => gap <= state.reach && target !== entity && !target.hasTag('hidden'))
      .sort((a, b) => a.gap - b.gap || a.target.order - b.target.order)
      .map(({ target }) => target);
  }

  #dropErrand(): void {
    this.state.errand = null;
  }

  #find(target: Entity, id: string | undefined): Action | undefined {
    return actionsOf(target, this.entity).find((action) => id === undefined || action.id === id);
  }

  #obey(uid: string | undefined, id: string | undefined): Outcome {
    const { entity, world } = this;
    const nearest = (): Entity | undefined => this.targets().find(({ target }) => this.#find(target, id))?.target;
    const target = uid === undefined ? nearest() : world.find(uid);
    const gap = target?.active && !target.hasTag('hidden') ? gapBetween(entity, target) : Infinity;
    // What the player cannot see gets the same answer as what does not exist.
    if (!target || gap === Infinity || (gap > sightOf(world) && !target.hasTag('landmark'))) return refuse('noTarget');
    if (this.#find(target, id)) this.state.errand = null;
    const locomotor = entity.find(Locomotor);
    if (inReach(entity, target) || !locomotor?.active || entity.hasTag('immobile')) return this.interact(target, id);
    if (!this.#find(target, id)) return refuse('noSuchAction');
    entity.emit('steered');
    locomotor.goTo(target.get(Transform));
    this.state.errand = { target, action: id ?? null };
    return OK;
  }
}
