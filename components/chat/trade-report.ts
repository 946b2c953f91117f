import { Component, type Entity } from '../../engine/index.ts';
import { nameOf } from '../creatures/name-of.ts';
import { Barterer } from '../trade/barterer.ts';
import { describe } from '../trade/offer.ts';
import { ChatLog } from './log.ts';
import { preferencesOf } from './preferences.ts';

/** Seconds for which `/confirm` is refused after the partner's offer changes, so that nobody can switch it unseen. */
const READING_TIME = 1;

function wares(side: Entity): string {
  const lots = describe(side.get(Barterer).state.offer);
  return lots.map(({ name, count }) => `${count} ${name}`).join(', ') || 'nothing';
}

/** Tells a player's log how their exchange with another player goes, so that it can be done by chat alone. */
export class TradeReport extends Component {
  static readonly id = 'trade-report';
  static readonly requires = [ChatLog];
  /** The exchange as it was last reported. */
  state = {
    inviter: null as Entity | null,
    partner: null as Entity | null,
    mine: '',
    theirs: '',
    agreed: false,
    done: false,
  };

  /** Whether the player has had time to read the offers as they stand. */
  get isRead(): boolean {
    const { partner, theirs } = this.state;
    return !!partner?.alive && wares(partner) === theirs && this.timeLeft('finishReading') === undefined;
  }

  finishReading(): void {
    this.cancel('finishReading');
  }

  override awake(): void {
    this.world.on('traded', ({ giver }, taker) => {
      const { entity, state } = this;
      const sides = [giver, taker];
      if (state.partner && sides.includes(entity) && sides.includes(state.partner)) state.done = true;
    });
  }

  override lateUpdate(): void {
    const barterer = this.entity.find(Barterer);
    if (!barterer) return;
    this.#reportInvitation(barterer.state.invitedBy.at(-1) ?? null);
    this.#reportPartner(barterer.state.partner);
    if (this.state.partner?.alive) this.#reportOffers(this.state.partner);
    this.state.done = false;
  }

  get #log(): ChatLog {
    return this.entity.get(ChatLog);
  }

  #reportInvitation(inviter: Entity | null): void {
    if (inviter === this.state.inviter) return;
    this.state.inviter = inviter;
    if (!inviter?.active || preferencesOf(this.entity).ignored.has(nameOf(inviter))) return;
    this.#log.state.latestInvitation = 'trade';
    this.#log.inform(`${nameOf(inviter)} asks to trade. Answer /accept or /decline.`);
  }

  #reportPartner(partner: Entity | null): void {
    const { state } = this;
    if (partner === state.partner) return;
    if (state.partner) this.#log.inform(state.done ? 'The trade is done.' : 'The trade is off, and nothing has moved.');
    if (partner) this.#log.inform(`You are trading with ${nameOf(partner)}. Use /offer, and then /confirm.`);
    Object.assign(state, { partner, mine: 'nothing', theirs: 'nothing', agreed: false });
  }

  #reportOffers(partner: Entity): void {
    const { state } = this;
    const [mine, theirs, agreed] = [wares(this.entity), wares(partner), partner.get(Barterer).state.confirmed];
    if (mine !== state.mine) this.#log.inform(`You offer ${mine}.`);
    if (theirs !== state.theirs) {
      this.#log.inform(`${nameOf(partner)} offers ${theirs}.`);
      this.finishReading();
      this.after(READING_TIME, 'finishReading');
    }
    if (agreed && !state.agreed) this.#log.inform(`${nameOf(partner)} has confirmed.`);
    Object.assign(state, { mine, theirs, agreed });
  }
}
