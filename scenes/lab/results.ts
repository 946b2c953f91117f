import { type Language, translate } from 'runegate/language';
import { chart, readableShares } from './chart.ts';
import { checkBox, field, h, textArea } from './controls.ts';
import { formatted } from './formatted.ts';
import { warnings } from './warnings.ts';
import type { Workbench } from './workbench.ts';

const LONGEST_TEXT = 100_000;

/** The side of the lab where a language is tried out: test text, knowledge, translation, chart and warnings. */
export class Results {
  readonly element: HTMLElement;
  readonly #workbench: Workbench;
  readonly #title = h('h2');
  readonly #level = h('span', { class: 'level' });
  readonly #translation = h('section', { class: 'translation', 'aria-label': 'Translation', tabindex: 0 });
  readonly #chart = h('div');
  readonly #warnings = h('div');
  readonly #button: HTMLButtonElement;
  #tried: { language: Language; text: string; shares: number[] } | undefined;

  constructor(workbench: Workbench, ontranslate: () => void) {
    this.#workbench = workbench;
    this.#button = h('button', { class: 'primary', onclick: ontranslate }, 'Translate');
    const text = textArea(workbench.text, (value) => Object.assign(workbench, { text: value }), {
      rows: 3,
      maxlength: LONGEST_TEXT,
    });
    const slider = h('input', { type: 'range', min: 0, max: 100, value: workbench.percent, 'aria-label': 'Knowledge' });
    slider.addEventListener('input', () => Object.assign(workbench, { percent: slider.valueAsNumber }));
    const toggle = (key: 'automatic' | 'formatted', name: string) =>
      h('label', { class: 'switch' }, checkBox(workbench, key), name);

    this.element = h(
      'div',
      { class: 'results' },
      h('div', { class: 'card wide' }, field('Test text', text)),
      h(
        'div',
        { class: 'scroll wide' },
        h('div', { class: 'row' }, this.#title, toggle('formatted', 'Formatted'), toggle('automatic', 'Automatic')),
        this.#translation,
        h('div', { class: 'row knowledge' }, h('b', {}, 'Knowledge'), slider, this.#level, this.#button),
      ),
      h('section', { class: 'card' }, h('h2', {}, 'Readable share'), this.#chart),
      h('section', { class: 'card', 'aria-label': 'Warnings' }, h('h2', {}, 'Warnings'), this.#warnings),
    );
  }

  /** Tries a language on the test text. What does not depend on knowledge is worked out only when it is new. */
  show(language: Language): void {
    const { text, percent } = this.#workbench;
    if (this.#tried?.language !== language || this.#tried.text !== text) {
      this.#tried = { language, text, shares: readableShares(language, text) };
      this.#warnings.replaceChildren(warnings(language, text));
    }
    this.#title.textContent = language.name;
    this.#translation.replaceChildren(
      this.#workbench.formatted
        ? formatted(language, text, percent / 100)
        : h('pre', { dir: 'auto' }, translate(language, text, { percent })),
    );
    this.#chart.replaceChildren(chart(this.#tried.shares, percent));
    this.showControls();
  }

  /** Brings the labels up to date without translating. */
  showControls(): void {
    const { percent, automatic } = this.#workbench;
    const levels = this.#tried?.language.difficulty;
    const level = levels ? ` · level ${Math.floor((percent * levels) / 100)} of ${levels}` : '';
    this.#level.textContent = `${percent}%${level}`;
    this.#button.hidden = automatic;
  }
}
