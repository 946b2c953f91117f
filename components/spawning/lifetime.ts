import { Component } from '../../engine/index.ts';

/** Destroys its entity some seconds after it starts. */
export class Lifetime extends Component {
  static readonly id = 'lifetime';
  state = { seconds: 10 };

  override start(): void {
    this.after(this.state.seconds, 'end');
  }

  end(): void {
    this.entity.destroy();
  }
}
