import type { DocumentText, ReadingView } from '../../../play/language-view.ts';
import type { Span } from '../../../text/span.ts';
import type { Game } from '../../game.ts';
import { h } from '../../page/dom.ts';
import { glyph, glyphs } from '../../page/glyphs.ts';
import type { Panel } from '../../page/panel.ts';
import { Passage } from './passage.ts';
import { css } from './scroll-css.ts';
import { pitchOf, SCROLL_SOUNDS, type ScrollSounds } from './sounds.ts';

/** In seconds: the breath before the first word turns, and the time that a page's words take together at most. */
const BREATH = 0.55;
const RUN = 4;
const SLOWEST = 0.3;
const MOST_REMEMBERED = 50;

const spoken = (spans: readonly Span[]): string =>
  spans.map(({ foreign, latin, text }) => (foreign ? `(${latin ?? text})` : text)).join('');

/** The open document, and the words on it that are about to turn. */
class Reader {
  readonly #game: Game;
  readonly #sounds: ScrollSounds;
  readonly #title = h('h2', { dir: 'auto' });
  readonly #text = h('p', { class: 'rg-scroll-text', dir: 'auto' });
  readonly #sheet = h('div', { class: 'rg-scroll-sheet', tabindex: 0, 'data-scrolls': true }, this.#title, this.#text);
  readonly #folio = h('span');
  readonly #back = this.#arrow('Previous page', glyphs.back, -1);
  readonly #onward = this.#arrow('Next page', glyphs.onward, 1);
  readonly #pager = h('div', { class: 'rg-scroll-pager' }, this.#back, this.#folio, this.#onward);
  /** How each recent document was last shown, so that no word turns twice and none turns unseen. */
  readonly #seen = new Map<string, DocumentText>();
  #reading: ReadingView | undefined;
  #passages: Passage[] = [];
  #page = 0;
  #run = { turned: 0, interval: 0, wait: 0 };

  constructor(element: HTMLElement, game: Game, sounds: ScrollSounds) {
    this.#game = game;
    this.#sounds = sounds;
    const roll = (): HTMLElement => h('div', { class: 'rg-scroll-roll' }, h('i'), h('i'));
    element.append(this.#sheet, this.#pager, roll(), roll());
  }

  show(reading: ReadingView | undefined): void {
    const isOther = reading?.document !== this.#reading?.document;
    this.#reading = reading;
    this.#passages = [];
    if (isOther) this.#game.sound(this.#sounds.page, { pitch: reading ? 1 : 0.8 });
    if (!reading) return;
    this.#layOut(reading, isOther ? 0 : Math.min(this.#page, reading.pages.length - 1));
    if (isOther) this.#sheet.scrollTop = 0;
  }

  turnPage(step: number): void {
    if (!this.#reading?.pages[this.#page + step] || this.#page + step < 0) return;
    this.#game.sound(this.#sounds.page, { pitch: 1.2 });
    this.#layOut(this.#reading, this.#page + step);
    this.#sheet.scrollTop = 0;
  }

  update(seconds: number): void {
    const run = this.#run;
    run.wait -= seconds;
    if (run.wait > 0 || this.#passages.length === 0) return;
    let word: HTMLElement | undefined;
    // A slow frame turns several words, to one note.
    for (; run.wait <= 0 && this.#passages[0]; run.wait += run.interval) {
      word = this.#passages[0].revealNext();
      this.#passages = this.#passages.filter(({ waiting }) => waiting.length > 0);
    }
    this.#game.sound(this.#sounds.word, { pitch: pitchOf(run.turned++) });
    if (word && !this.#game.reducedMotion) this.#keepInSight(word);
  }

  #layOut(reading: ReadingView, page: number): void {
    const game = this.#game;
    const spans = reading.pages[page] ?? [];
    const before = this.#seen.get(reading.document) ?? reading.previous ?? reading;
    const title = new Passage(this.#title, reading.title, before.title, game);
    const text = new Passage(this.#text, spans, before.pages[page], game);
    const pages = reading.pages.map((latest, at) => (at === page ? text.shown : (before.pages[at] ?? latest)));
    this.#remember(reading.document, { title: title.shown, pages });

    const waiting = [...title.waiting, ...text.waiting];
    this.#passages = [title, text].filter((passage) => passage.waiting.length > 0);
    this.#run = { turned: 0, interval: game.reducedMotion ? 0 : Math.min(SLOWEST, RUN / waiting.length), wait: BREATH };
    this.#page = page;
    // Plain words are often shorter, and the sheet must not shrink under the reader's eye as they turn.
    this.#text.style.minHeight = '';
    if (waiting.length > 0) this.#text.style.minHeight = `${this.#text.offsetHeight}px`;
    this.#title.hidden = reading.title.length === 0;
    this.#pager.hidden = reading.pages.length < 2;
    this.#folio.textContent = `${page + 1} of ${reading.pages.length}`;
    this.#back.ariaDisabled = String(page === 0);
    this.#onward.ariaDisabled = String(page === reading.pages.length - 1);

    const news = waiting.length > 0 ? `You can now read: ${waiting.map((span) => span.text).join(', ')}. ` : '';
    const key = spans.some(({ foreign }) => foreign) ? 'Foreign words are in brackets. ' : '';
    game.announce(`${news}${key}${spoken(reading.title)}\n${spoken(spans)}`);
  }

  #remember(document: string, text: DocumentText): void {
    this.#seen.delete(document);
    this.#seen.set(document, text);
    for (const oldest of [...this.#seen.keys()].slice(0, -MOST_REMEMBERED)) this.#seen.delete(oldest);
  }

  #keepInSight(word: HTMLElement): void {
    const below = word.offsetTop + 2 * word.offsetHeight - this.#sheet.clientHeight;
    if (below > this.#sheet.scrollTop) this.#sheet.scrollTo({ top: below, behavior: 'smooth' });
  }

  #arrow(label: string, path: string, step: number): HTMLElement {
    return h('button', { class: 'rg-bare', 'aria-label': label, onclick: () => this.turnPage(step) }, glyph(path));
  }
}

/** The reader of documents. When the player learns, the foreign words on it dissolve into plain ones, one by one. */
export function scrollPanel(sounds: Partial<ScrollSounds> = {}): Panel {
  return {
    id: 'scroll',
    title: 'Reading',
    place: 'side',
    css,
    mount(element, game) {
      const reader = new Reader(element, game, { ...SCROLL_SOUNDS, ...sounds });
      game.watch(
        ({ own }) => own.reading ?? undefined,
        (reading) => {
          element.dataset.prefab = reading?.prefab;
          if (reading) game.open('scroll');
          else game.close('scroll');
          reader.show(reading);
        },
      );
      game.onFrame((seconds) => reader.update(seconds));
      game.bind({ key: '.', label: 'Next page' }, () => reader.turnPage(1));
      game.bind({ key: ',', label: 'Previous page' }, () => reader.turnPage(-1));
    },
    onDismiss: (game) => game.send({ type: 'closeDocument' }),
  };
}
