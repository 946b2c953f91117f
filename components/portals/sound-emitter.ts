import { announce, Component } from '../../engine/index.ts';

declare module '../../engine/play/view.ts' {
  interface Views {
    'sound-emitter': { loops: string[] };
  }
  interface Notices {
    sound: { sound: string };
  }
}

/** Names the sounds that an entity makes, for the presentation to play. No sound ever plays over itself. */
export class SoundEmitter extends Component {
  static readonly id = 'sound-emitter';
  state = { loops: new Set<string>(), playing: new Set<string>() };

  /** Plays a sound once, unless it began less than its length in `seconds` ago. */
  play(sound: string, seconds = 1): void {
    if (this.state.playing.has(sound)) return;
    this.state.playing.add(sound);
    this.after(seconds, 'finish', sound);
    announce(this.entity, 'sound', { sound });
  }

  /** Repeats a sound until it is stopped. A player who comes near later hears it too. */
  loop(sound: string): void {
    this.state.loops.add(sound);
  }

  stop(sound: string): void {
    this.state.loops.delete(sound);
  }

  /** @internal Lets a sound play again. */
  finish(sound: string): void {
    this.state.playing.delete(sound);
  }

  override view(): { loops: string[] } {
    return { loops: [...this.state.loops] };
  }
}
