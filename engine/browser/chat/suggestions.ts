import { type Completion, complete } from '../../chat/complete.ts';
import type { Game } from '../game.ts';
import { h } from '../page/dom.ts';

const SHOWN = 6;

/** Offers the commands and names that could finish the line in a field. Tab steps through them. */
export class Suggestions {
  readonly element = h('div', { class: 'rg-chat-suggestions', 'aria-hidden': 'true' });
  readonly #input: HTMLInputElement;
  readonly #game: Game;
  #ways: Completion[] = [];
  #chosen = -1;

  constructor(input: HTMLInputElement, game: Game) {
    this.#input = input;
    this.#game = game;
    input.addEventListener('input', () => this.refresh());
    this.element.addEventListener('mousedown', (event) => event.preventDefault());
  }

  /** Looks again at what the field holds. */
  refresh(): void {
    const { chat } = this.#game.view.own;
    this.#ways = chat ? complete(this.#input.value, chat.commands, [...chat.nicknames, ...chat.names]) : [];
    this.#chosen = -1;
    this.#draw();
  }

  /** Fills in the next way to finish the line. False when there is none, so that Tab can move the focus instead. */
  next(): boolean {
    if (this.#ways.length === 0 || (this.#ways.length === 1 && this.#chosen === 0)) return false;
    this.#choose((this.#chosen + 1) % this.#ways.length);
    return true;
  }

  #choose(index: number): void {
    const way = this.#ways[index];
    if (!way) return;
    this.#chosen = index;
    this.#input.value = way.line;
    this.#game.announce(way.label);
    if (this.#ways.length === 1 && way.line.endsWith(' ')) this.refresh();
    else this.#draw();
  }

  #draw(): void {
    // Tab still finishes a name in plain speech, but offering one at every word would be noise.
    const isQuiet = this.#chosen < 0 && !/^\/\S* ?[^\s,]*$/.test(this.#input.value);
    const first = Math.max(0, this.#chosen - 1);
    const chips = (isQuiet ? [] : this.#ways.slice(first, first + SHOWN)).map(({ label }, offset) => {
      const index = first + offset;
      return h('span', { 'aria-current': index === this.#chosen, onclick: () => this.#choose(index) }, label);
    });
    this.element.replaceChildren(...chips);
  }
}
