import { type Action, Component, type Entity, LanguageKnowledge, StateGraph, textFor } from 'runegate';
import type { Span } from 'runegate/language';
import { petal } from './language.ts';

const CARES = [
  { id: 'water', label: 'Water', plea: 'I am so very thirsty.' },
  { id: 'sing', label: 'Sing', plea: 'Please hum me a song.' },
  { id: 'tickle', label: 'Tickle', plea: 'My leaves are itchy!' },
] as const;

declare module 'runegate' {
  interface Events {
    pleased: undefined;
    offended: undefined;
  }
  interface Views {
    wish: { plea: Span[] };
  }
}

/** What a flower wants. It asks in Petal, and teaches a little Petal to whoever gets it right. */
export class Wish extends Component {
  static readonly id = 'wish';
  state = { care: 'water' };

  choose(): void {
    this.state.care = this.world.random.pick(CARES).id;
  }

  tend(gardener: Entity, care: string): void {
    if (care === this.state.care) {
      gardener.get(LanguageKnowledge).learn(petal);
      this.entity.emit('pleased');
    } else {
      this.entity.emit('offended');
    }
  }

  /** What a player can do when standing near. */
  override actions(gardener: Entity): Action[] {
    if (!this.#asking) return [];
    return CARES.map(({ id, label }) => ({ id, label, run: () => this.tend(gardener, id) }));
  }

  /** What one player sees. `state.care` is in no view, so the plea is their only clue. */
  override viewFor(viewer: Entity) {
    const text = CARES.find(({ id }) => id === this.state.care)?.plea;
    if (text && this.#asking) return { plea: textFor(viewer, { text, language: petal.id }) };
  }

  get #asking(): boolean {
    return this.entity.get(StateGraph).hasTag('asking');
  }
}
