import type { ChatHistory, HistoryLine } from '../../chat/history.ts';
import type { Game } from '../game.ts';
import { h } from '../page/dom.ts';

/** How long a line stays in the closed panel before it fades, in seconds. */
const FRESH_FOR = 10;

/** The lines of a history as DOM. Closed, the style sheet shows its last 7 rows; open, it scrolls. */
export class Log {
  readonly element = h('div', { class: 'rg-chat-log', role: 'log', 'aria-label': 'Chat history', tabindex: -1 });
  readonly #game: Game;
  readonly #history: ChatHistory;
  readonly #rows = new Map<HistoryLine, HTMLElement>();
  #fresh: { row: HTMLElement; until: number }[] = [];
  #shows: (line: HistoryLine) => boolean = () => true;
  #drawn: readonly HistoryLine[] = [];
  #time = 0;
  /** False while the player has scrolled back. */
  #follows = true;

  constructor(game: Game, history: ChatHistory) {
    this.#game = game;
    this.#history = history;
    const { element } = this;
    element.addEventListener('scroll', () => {
      this.#follows = element.scrollHeight - element.scrollTop - element.clientHeight < 4;
    });
    const resizes = new ResizeObserver(() => this.#follows && this.scrollToEnd());
    resizes.observe(element);
    game.signal.addEventListener('abort', () => resizes.disconnect());
    game.onFrame((seconds) => {
      this.#time += seconds;
      if (history.lines !== this.#drawn) this.#draw();
      while (this.#fresh[0] && this.#fresh[0].until <= this.#time)
        this.#fresh.shift()?.row.classList.add('rg-chat-faded');
    });
  }

  /** Shows only some lines, and scrolls to the newest. */
  filter(shows: (line: HistoryLine) => boolean): void {
    this.#shows = shows;
    for (const [line, row] of this.#rows) row.hidden = !shows(line);
    this.scrollToEnd();
  }

  scrollToEnd(): void {
    this.#follows = true;
    this.element.scrollTop = this.element.scrollHeight;
  }

  scrollPage(direction: number): void {
    this.element.scrollTop += direction * this.element.clientHeight * 0.8;
  }

  /** Rows that stay are not touched, so a screen reader hears only what is new and a selection survives. */
  #draw(): void {
    const { element } = this;
    this.#drawn = this.#history.lines;
    for (const [line, row] of this.#rows) {
      if (this.#drawn.includes(line)) continue;
      row.remove();
      this.#rows.delete(line);
    }
    this.#fresh = this.#fresh.filter(({ row }) => row.isConnected);
    this.#drawn.forEach((line, index) => {
      if (!this.#rows.has(line)) element.insertBefore(this.#makeRow(line), element.children[index] ?? null);
    });
    if (!this.#follows) return;
    this.scrollToEnd();
    // An answer that is taller than the log is read from its start.
    const overhang = (element.lastElementChild?.clientHeight ?? 0) - element.clientHeight;
    this.#follows = overhang <= 0;
    if (overhang > 0) element.scrollTop -= overhang;
  }

  #makeRow(line: HistoryLine): HTMLElement {
    const row = h('p', { 'data-channel': line.channel, hidden: !this.#shows(line) }, this.#game.text(line.spans));
    this.#rows.set(line, row);
    this.#fresh.push({ row, until: this.#time + FRESH_FOR });
    return row;
  }
}
