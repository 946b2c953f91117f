import type { Span } from '../../../text/span.ts';
import type { Game } from '../../game.ts';
import { h } from '../../page/dom.ts';

const SPARKS = 5;

/** A run of text on the scroll, whose foreign words can turn readable one at a time. */
export class Passage {
  readonly element: HTMLElement;
  /** What the reader has been shown, which catches up with `#latest` word by word. */
  readonly shown: Span[];
  readonly #latest: readonly Span[];
  readonly #slots: HTMLElement[];
  readonly #game: Game;

  /** Starts from the words of `before` that have since turned readable, if it is a reading of the same text. */
  constructor(element: HTMLElement, latest: readonly Span[], before: readonly Span[] | undefined, game: Game) {
    const old = before?.length === latest.length ? before : [];
    this.element = element;
    this.shown = latest.map((span, at) => (old[at]?.foreign && !span.foreign ? old[at] : span));
    this.#latest = latest;
    this.#game = game;
    this.#slots = this.shown.map((span) => h('span', {}, [...game.text([span]).childNodes]));
    element.replaceChildren(...this.#slots);
  }

  /** The readable words that still show as foreign. */
  get waiting(): Span[] {
    return this.#latest.filter((span, at) => span !== this.shown[at]);
  }

  /** Turns the first waiting word readable, and gives its element. */
  revealNext(): HTMLElement | undefined {
    const at = this.#latest.findIndex((span, index) => span !== this.shown[index]);
    const [span, slot] = [this.#latest[at], this.#slots[at]];
    if (!span || !slot) return undefined;
    this.shown[at] = span;
    const runes = slot.firstElementChild;
    const width = slot.offsetWidth;
    slot.className = 'rg-learnt';
    slot.replaceChildren(...this.#game.text([span]).childNodes);
    if (runes && !this.#game.reducedMotion) dissolve(slot, runes, width);
    return slot;
  }
}

/** The runes flare and drift off as sparks, while the word closes the gap that they leave. */
function dissolve(word: HTMLElement, runes: Element, widthBefore: number): void {
  const marginInlineEnd = [`${widthBefore - word.offsetWidth}px`, '0px'];
  word.animate({ marginInlineEnd }, { duration: 700, easing: 'ease-in-out' });
  const sparks = Array.from({ length: SPARKS }, (_, at) => {
    const spark = h('i');
    spark.style.left = `${((at + Math.random()) / SPARKS) * 100}%`;
    spark.style.setProperty('--drift', `${Math.random() * 1.6 - 0.8}em ${-1 - Math.random() * 1.6}em`);
    return spark;
  });
  // The runes are drawn from an attribute, so that they are no part of the text any more.
  const script = runes.classList.contains('rg-script') && 'rg-script';
  const fading = h('span', { class: script, 'data-runes': runes.textContent });
  const ghost = word.appendChild(h('span', { class: 'rg-ghost', 'aria-hidden': 'true' }, fading, sparks));
  ghost.addEventListener('animationend', ({ target }) => target === fading && ghost.remove());
}
