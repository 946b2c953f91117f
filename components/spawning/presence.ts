import { Component, OK, type Outcome, refuse } from '../../engine/index.ts';

declare module '../../engine/core/events.ts' {
  interface Events {
    /** The entity has faded out. */
    vanished: undefined;
  }
}

declare module '../../engine/play/view.ts' {
  interface Views {
    presence: PresenceView;
  }
}

type PresencePhase = 'appearing' | 'present' | 'vanishing' | 'gone';

interface PresenceView {
  phase: PresencePhase;
  /** From 0, when it is gone, to 1. */
  opacity: number;
  protected: boolean;
}

/** How long a fade takes, in seconds. */
export const FADE = 1;

/** Fades an entity in and out, and shields it for a while. From the start of a fade out it is `busy` and `immobile`. */
export class Presence extends Component {
  static readonly id = 'presence';
  state = { phase: 'present' as PresencePhase };

  /** Whether it is fading out, or has. */
  get leaving(): boolean {
    return this.state.phase === 'vanishing' || this.state.phase === 'gone';
  }

  appear(): void {
    // Unless a fade out gave them, these tags are the game's, and joining again must not be a way to shed them.
    if (this.leaving) this.entity.removeTag('busy').removeTag('immobile');
    this.#fade('appearing', 'present');
  }

  vanish(): Outcome<'busy'> {
    if (this.leaving) return refuse('busy');
    this.entity.addTag('busy', 'immobile');
    this.#fade('vanishing', 'gone');
    return OK;
  }

  /** Gives the entity the tag `protected` for some seconds, or until `expose`, so that nothing hurts it. */
  protect(seconds?: number): void {
    this.entity.addTag('protected');
    this.cancel('expose');
    if (seconds !== undefined) this.after(seconds, 'expose');
  }

  /** Ends protection. */
  expose(): void {
    this.entity.removeTag('protected');
  }

  /** @internal Ends a fade. */
  settle(phase: PresencePhase): void {
    this.state.phase = phase;
    if (phase === 'gone') this.entity.emit('vanished');
  }

  override view(): PresenceView {
    const { phase } = this.state;
    const left = (this.timeLeft('settle') ?? 0) / FADE;
    const opacity = phase === 'appearing' || phase === 'present' ? 1 - left : left;
    return { phase, opacity, protected: this.entity.hasTag('protected') };
  }

  #fade(during: PresencePhase, then: PresencePhase): void {
    this.state.phase = during;
    this.cancel('settle');
    this.after(FADE, 'settle', then);
  }
}
