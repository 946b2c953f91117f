import { h } from './dom.ts';

/** What hides the game while it loads, and says why when it cannot go on. */
export class Curtain {
  readonly #root: HTMLElement;
  readonly #element = h('div', { class: 'rg-curtain' });
  readonly #title: string;

  constructor(root: HTMLElement, title: string) {
    this.#root = root;
    this.#title = title;
  }

  /** Shows a bar that fills as the tasks settle. They run one by one, so that the bar can move between them. */
  async wait(tasks: readonly (() => Promise<unknown>)[]): Promise<void> {
    const bar = h('progress', { max: tasks.length, value: 0, 'aria-label': 'Loading' });
    this.#show(bar);
    let shownAt = performance.now();
    const running: Promise<unknown>[] = [];
    for (const task of tasks) {
      const done = task().then(() => bar.value++);
      // A failure is reported below, once every task has started.
      done.catch(() => {});
      running.push(done);
      if (performance.now() - shownAt < 30) continue;
      await new Promise((resolve) => setTimeout(resolve));
      shownAt = performance.now();
    }
    await Promise.all(running);
  }

  lift(): void {
    this.#element.remove();
  }

  explain(error: unknown): void {
    const cause = error instanceof Error ? error.message : String(error);
    const reload = h('button', { class: 'rg-primary', onclick: () => location.reload() }, 'Reload');
    this.#show(h('p', { role: 'alert' }, `The game cannot go on. ${cause}`), reload);
  }

  #show(...content: HTMLElement[]): void {
    this.#element.replaceChildren(h('h1', {}, this.#title), ...content);
    this.#root.append(this.#element);
  }
}
