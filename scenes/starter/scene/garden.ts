import { Component, notify, StateGraph } from 'runegate';
import { Wish } from './wish.ts';

declare module 'runegate' {
  interface Notices {
    fullBloom: { times: number };
  }
}

/** The goal of the game: every flower open at once. */
export class Garden extends Component {
  static readonly id = 'garden';
  static readonly perWorld = true;
  state = { fullBlooms: 0 };

  override awake(): void {
    this.world.on('bloomed', () => {
      if (this.world.query(Wish).every((flower) => flower.get(StateGraph).hasTag('open'))) this.celebrate();
    });
  }

  celebrate(): void {
    const times = ++this.state.fullBlooms;
    for (const player of this.world.players) notify(player, 'fullBloom', { times });
  }
}
