import { Component, ItemSource, Shop } from 'runegate';

/** From this many players in a world, waiting for things to grow back would be waiting in a queue. */
const CROWD = 3;

/** Keeps bushes and shelves full for a crowd. */
export class Plenty extends Component {
  static readonly id = 'plenty';
  static readonly perWorld = true;

  override start(): void {
    this.every(2, 'replenish');
  }

  replenish(): void {
    if (this.world.players.length < CROWD) return;
    for (const source of this.world.query(ItemSource)) source.get(ItemSource).refill();
    for (const shop of this.world.query(Shop)) shop.get(Shop).restock();
  }
}
