import { Animator, StateGraph } from '../../engine/behaviour/index.ts';
import {
  Component,
  distance,
  type Entity,
  type Outcome,
  type Prefab,
  positionOf,
  refuse,
  Transform,
} from '../../engine/index.ts';
import { Health } from '../creatures/health.ts';
import type { Action } from '../interaction/actions.ts';
import { WorldMigrator } from '../travel/world-migrator.ts';
import { Keyhole } from './keyhole.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    /** Someone is coming through the portal. */
    portalOpening: undefined;
    /** The portal has shown the last of its construction. */
    constructed: undefined;
    /** This portal has taken the place of one of another prefab. */
    portalReplaced: { previous: string };
  }
}

declare module '../../engine/play/view.ts' {
  interface Views {
    portal: PortalView;
  }
}

/** A plain portal, one under construction, or the one that construction makes. */
export type PortalKind = 'plain' | 'construction' | 'finished';

interface PortalView {
  kind: PortalKind;
  /** The phase of construction that it shows, from 1 to 4. */
  phase: number;
  keyNear: boolean;
  resurrects: boolean;
}

/** A player who appears this near came through the portal. */
const THRESHOLD = 4;

/** Opens for players who appear at it, resurrects the dead, and can give its place to another portal. */
export class Portal extends Component {
  static readonly id = 'portal';
  static readonly requires = [Transform];
  kind: PortalKind = 'plain';
  /** What takes its place once it is constructed. */
  becomes: Prefab | undefined;
  /** A child that stands where it does and shows the same clips. */
  effect: Prefab | undefined;

  /** Follows the world setting `portalResurrection`, which is on unless it is false. */
  get resurrects(): boolean {
    return this.world.shard.setting('portalResurrection') !== false;
  }

  /** Opens for someone who comes through, unless it is under construction. */
  open(): void {
    this.entity.emit('portalOpening');
  }

  resurrect(ghost: Entity): Outcome {
    const risen = this.resurrects ? ghost.get(Health).resurrect() : refuse('disabled');
    if (risen.ok) this.open();
    return risen;
  }

  /** Replaces it with a portal of another prefab, with the same place, props and link to another world. */
  become(prefab: Prefab): Entity {
    const { entity, world } = this;
    const link = entity.find(WorldMigrator)?.state;
    const successor = world.spawnAt(prefab, entity.get(Transform).point, entity.props);
    if (link)
      Object.assign((successor.find(WorldMigrator) ?? successor.add(WorldMigrator)).state, link, {
        actionsHidden: false,
      });
    entity.destroy();
    successor.emit('portalReplaced', { previous: entity.prefab });
    return successor;
  }

  override awake(): void {
    this.world.on('spawned', (_, player) => {
      const at = player && positionOf(player);
      if (at && distance(at, this.entity.get(Transform)) <= THRESHOLD) this.open();
    });
    this.world.on('settingChanged', () => this.#retag());
    this.entity.on('migratorActivated', () => this.open());
    this.entity.on('migratorReceived', () => this.open());
    this.entity.on('constructed', () => this.becomes && this.become(this.becomes));
  }

  override start(): void {
    this.#retag();
    if (!this.effect) return;
    const effect = this.world.spawnAt(this.effect, this.entity.get(Transform).point);
    effect.setOwner(this.entity);
    effect.get(Animator).state.mirrors = this.entity;
  }

  override actions(actor: Entity): Action[] {
    if (!actor.find(Health)?.dead || !this.resurrects || this.entity.get(StateGraph).hasTag('noClick')) return [];
    return [{ id: 'resurrect', label: 'Return to life', run: () => this.resurrect(actor) }];
  }

  override view(): PortalView {
    const { kind, resurrects } = this;
    const { phase } = this.entity.get(StateGraph).memory as { phase: number };
    return {
      kind,
      phase: kind === 'finished' ? 4 : phase,
      keyNear: this.entity.find(Keyhole)?.keyNear ?? false,
      resurrects,
    };
  }

  #retag(): void {
    this.entity[this.resurrects ? 'addTag' : 'removeTag']('resurrector');
  }
}
