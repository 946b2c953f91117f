import type { Span } from '../text/span.ts';

/** So many of one kind of item. */
export interface Lot {
  prefab: string;
  name: string;
  count: number;
}

/** A stack of items in a slot. */
export interface StackView extends Lot {
  uid: string;
  /** The most that one stack holds. */
  stack: number;
  /** What an `interact` input can do with it. */
  actions: { id: string; label: string }[];
  /** The slots of a bag. */
  slots?: SlotView[];
}

/** A slot of an inventory, which may be empty. */
export type SlotView = StackView | null;

/** The shop that a player has open. */
export interface ShopView {
  uid: string;
  name: string;
  wares: (Lot & { stock: number; price: Lot[]; affordable: boolean })[];
}

/** An exchange with another player, as one side sees it. */
export interface ExchangeView {
  partner: string;
  /** Counts the changes to either offer. A confirmation names the revision that it agrees to. */
  revision: number;
  mine: (Lot & { uid: string })[];
  theirs: Lot[];
  confirmed: boolean;
  partnerConfirmed: boolean;
}

declare module './view.ts' {
  interface PrivateViews {
    inventory: { slots: SlotView[] };
    hands: { container: { uid: string; name: string; slots: SlotView[] } | null };
    customer: { shop: ShopView | null };
    barterer: { invitations: string[]; exchange: ExchangeView | null };
    /** Not empty while the player must choose a new character. */
    character: { choices: string[] };
  }

  interface Notices {
    pickedUp: Lot;
    dropped: Lot;
    received: Lot;
    bought: Lot;
    /** Its source is the trader. */
    traded: Lot & { giver: string };
    examined: { name: string; spans: Span[] };
    exchangeProposed: { from: string };
    exchanged: Record<string, never>;
    exchangeCancelled: { reason: string };
  }
}
