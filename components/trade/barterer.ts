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
} from '../../engine/index.ts';
import { readiness } from '../creatures/readiness.ts';
import type { Action } from '../interaction/actions.ts';
import { count, uid, using } from '../items/input-fields.ts';
import { Inventory } from '../items/inventory.ts';
import { Item } from '../items/item.ts';
import { describe, isIntact, type Offer, sealOf, swap } from './offer.ts';

/** How far apart two players may stand while they exchange. */
const RANGE = 6;
/** Seconds for which a proposal stands. */
const PATIENCE = 30;

/** Lets two players exchange items. Both must confirm the same offers, and then all of the items move or none. */
export class Barterer extends Component {
  static readonly id = 'barterer';
  static readonly requires = [Inventory];
  static readonly inputs = [
    defineInput('proposeExchange', z.object({ to: uid }), (player, input) =>
      using(player, input.to, (to) => player.get(Barterer).propose(to)),
    ),
    defineInput('offer', z.object({ item: uid, count: z.optional(count) }), (player, input) =>
      using(player, input.item, (item) => player.get(Barterer).offer(item, input.count)),
    ),
    defineInput('confirmExchange', z.object({ revision: z.number() }), (player, { revision }) =>
      player.get(Barterer).confirm(revision),
    ),
    defineInput('cancelExchange', (player) => player.get(Barterer).callOff()),
  ];
  state = {
    invitedBy: [] as Entity[],
    partner: null as Entity | null,
    offer: new Map() as Offer,
    /** Both sides hold the same number, which counts changes to either offer. */
    revision: 0,
    confirmed: false,
  };

  /** Those whose proposals stand, oldest first. */
  get invitations(): Entity[] {
    return this.state.invitedBy.filter((other) => other.active);
  }

  /** Invites another player, or accepts if they have already invited this one. */
  propose(other: Entity): Outcome {
    const theirs = other.find(Barterer);
    if (!theirs?.active || theirs === this) return refuse('notThere');
    if (this.state.partner || theirs.state.partner) return refuse('busy');
    const possible = this.#canMeet(other);
    if (!possible.ok) return possible;
    if (this.state.invitedBy.includes(other)) {
      this.forget(other);
      this.state.partner = other;
      theirs.state.partner = this.entity;
    } else if (!theirs.state.invitedBy.includes(this.entity)) {
      theirs.state.invitedBy.push(this.entity);
      theirs.after(PATIENCE, 'forget', this.entity);
      notify(other, 'exchangeProposed', { from: this.entity.uid });
    }
    return OK;
  }

  /** Puts `count` of a carried stack on the table, by default all; 0 takes it back. It stays carried until the end. */
  offer(entity: Entity, count?: number): Outcome {
    if (!this.#other) return refuse('noExchange');
    const item = entity.find(Item);
    if (!item?.isCarriedBy(this.entity)) return refuse('notYours');
    const { offer } = this.state;
    if (count === 0) offer.delete(entity);
    else {
      if (!item.covers(count ?? item.count)) return refuse('badCount');
      const barred = ['untradable', 'mimic'].find((tag) => entity.withOwned().some((each) => each.hasTag(tag)));
      if (barred) return refuse(barred);
      // A bag goes with its contents, so the two are never offered apart.
      for (const other of offer.keys()) if (other.isOwnedBy(entity) || entity.isOwnedBy(other)) offer.delete(other);
      offer.set(entity, { count: count ?? item.count, seal: sealOf(entity) });
    }
    this.#revise();
    return OK;
  }

  /** Agrees to the offers as they stood at `revision`. The second agreement makes the exchange. */
  confirm(revision = this.state.revision): Outcome {
    const other = this.#other;
    if (!other) return refuse('noExchange');
    const possible = this.#canMeet(other.entity);
    if (!possible.ok) return possible;
    for (const side of [this, other]) side.#dropSpoilt();
    if (revision !== this.state.revision) return refuse('offerChanged');
    if (other.state.confirmed) {
      const swapped = swap([this.entity, this.state.offer], [other.entity, other.state.offer]);
      if (swapped.ok) for (const side of [this, other]) side.#end();
      return swapped;
    }
    this.state.confirmed = true;
    return OK;
  }

  /** Ends the exchange with nothing moved or, if there is none, declines every proposal. */
  callOff(reason = 'cancelled'): Outcome {
    const other = this.#other;
    if (this.state.partner) {
      for (const side of other ? [this, other] : [this]) side.#end(reason);
      return OK;
    }
    const { invitations } = this;
    this.state.invitedBy = [];
    this.cancel('forget');
    for (const proposer of invitations) notify(proposer, 'exchangeCancelled', { reason: 'declined' });
    return invitations.length > 0 ? OK : refuse('noExchange');
  }

  /** @internal Lets a proposal lapse. */
  forget(proposer: Entity): void {
    this.state.invitedBy = this.state.invitedBy.filter((other) => other !== proposer && other.alive);
    if (this.state.invitedBy.length === 0) this.cancel('forget');
  }

  override lateUpdate(): void {
    const { partner } = this.state;
    if (!partner) return;
    const possible = this.#other ? this.#canMeet(partner) : refuse('notThere');
    if (possible.ok) this.#dropSpoilt();
    else this.callOff(possible.reason);
  }

  override onDisable(): void {
    if (this.state.partner) this.callOff('notThere');
  }

  override actions(actor: Entity): Action[] {
    const theirs = actor.find(Barterer);
    if (!theirs || theirs === this || theirs.state.partner) return [];
    return [{ id: 'exchange', label: 'Trade', run: () => theirs.propose(this.entity) }];
  }

  override privateView(): PrivateViews['barterer'] {
    const other = this.#other;
    const { revision, offer, confirmed } = this.state;
    const invitations = this.invitations.map(({ uid }) => uid);
    if (!other) return { invitations, exchange: null };
    const theirs = describe(other.state.offer).map(({ uid, ...lot }) => lot);
    const partnerConfirmed = other.state.confirmed;
    return {
      invitations,
      exchange: { partner: other.entity.uid, revision, mine: describe(offer), theirs, confirmed, partnerConfirmed },
    };
  }

  get #other(): Barterer | undefined {
    const other = this.state.partner?.find(Barterer);
    return other?.state.partner === this.entity ? other : undefined;
  }

  #canMeet(other: Entity): Outcome {
    const [here, there] = [positionOf(this.entity), positionOf(other)];
    if (!here || !there || distance(here, there) > RANGE) return refuse('outOfReach');
    return [this.entity, other].map(readiness).find(({ ok }) => !ok) ?? OK;
  }

  /** Takes off the table whatever is no longer as it was offered. */
  #dropSpoilt(): void {
    for (const [item, terms] of this.state.offer) {
      if (isIntact(this.entity, item, terms)) continue;
      this.state.offer.delete(item);
      this.#revise();
    }
  }

  #revise(): void {
    for (const side of [this, this.#other])
      if (side) Object.assign(side.state, { revision: side.state.revision + 1, confirmed: false });
  }

  #end(reason?: string): void {
    Object.assign(this.state, { partner: null, offer: new Map(), revision: 0, confirmed: false });
    if (reason) notify(this.entity, 'exchangeCancelled', { reason });
    else notify(this.entity, 'exchanged', {});
  }
}
