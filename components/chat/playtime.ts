import { Component } from '../../engine/index.ts';

/** Counts the ticks for which a player has been in the game. */
export class Playtime extends Component {
  static readonly id = 'playtime';
  state = { total: 0, visit: 0 };

  override awake(): void {
    this.entity.on('joined', () => {
      this.state.visit = 0;
    });
  }

  override update(): void {
    this.state.total++;
    this.state.visit++;
  }
}
