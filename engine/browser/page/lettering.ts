import { foldCase } from '../../text/fold-case.ts';
import type { Span } from '../../text/span.ts';
import type { Guess } from '../presentation.ts';
import { h } from './dom.ts';

const keyOf = (language: string | undefined, latin: string): string => `${language} ${foldCase(latin)}`;

/** A span's colour as CSS. Anything but a hex colour or a plain name is ignored. */
function cssColor(color: string | undefined): string {
  if (/^#[\da-f]{6}$/i.test(color ?? '')) return color ?? '';
  return /^[\w-]+$/.test(color ?? '') ? `var(--rg-color-${color})` : '';
}

/** Makes DOM of spans, and keeps the foreign words on the page in step with the player's guesses and choices. */
export class Lettering {
  readonly #root: HTMLElement;
  readonly #words = new WeakMap<Element, Span>();
  #guesses = new Map<string, string | null>();
  #inLatin = false;

  constructor(root: HTMLElement) {
    this.#root = root;
    root.addEventListener('click', ({ target }) => {
      const span = target instanceof Element && this.#words.get(target);
      const detail = span && { language: span.language, latin: span.latin ?? span.text };
      if (detail) root.dispatchEvent(new CustomEvent('rg-word', { detail, bubbles: true }));
    });
  }

  text(spans: readonly Span[]): HTMLElement {
    return h('span', { class: 'rg-text', dir: 'auto' }, ...spans.map((span) => this.#piece(span)));
  }

  setGuesses(guesses: readonly Guess[]): void {
    this.#guesses = new Map(guesses.map(({ language, latin, guess }) => [keyOf(language, latin), guess]));
    this.#respell();
  }

  /** Spells words that have a script of their own in Latin letters, or goes back to the script. */
  setLatin(inLatin: boolean): void {
    if (inLatin === this.#inLatin) return;
    this.#inLatin = inLatin;
    this.#respell();
  }

  #piece(span: Span): HTMLElement | string {
    if (!span.foreign && !span.color && !span.background) return span.text;
    const piece = h('span', {}, span.text);
    piece.style.color = cssColor(span.color);
    piece.style.backgroundColor = cssColor(span.background);
    if (!span.foreign || span.text === '') return piece;
    // As an image, the word is announced by its label: a screen reader can say its spelling, but not its runes.
    Object.assign(piece, { className: 'rg-foreign', role: 'img' });
    this.#words.set(piece, span);
    this.#spell(piece, span);
    return piece;
  }

  #spell(word: HTMLElement, { text, language, latin = text }: Span): void {
    const guess = this.#guesses.get(keyOf(language, latin));
    const shown = this.#inLatin ? latin : text;
    if (word.textContent !== shown) word.textContent = shown;
    word.classList.toggle('rg-script', shown !== latin);
    word.ariaLabel = guess ? `foreign word ${latin}, your guess: ${guess}` : `foreign word ${latin}`;
    Object.assign(word.dataset, { latin, ...(language && { language }) });
    if (guess) word.dataset.guess = guess;
    else delete word.dataset.guess;
  }

  #respell(): void {
    for (const word of this.#root.querySelectorAll<HTMLElement>('.rg-foreign')) {
      const span = this.#words.get(word);
      if (span) this.#spell(word, span);
    }
  }
}
