import type { Notice, View } from '../play/view.ts';

/** Turns a stream of whole views into calls: one for each change that is watched, and one for each notice. */
export class Feed {
  view: View;
  readonly #watchers: ((view: View) => void)[] = [];
  readonly #reactions: ((notice: Notice) => void)[] = [];
  #cursor = -1;

  constructor(view: View) {
    this.view = view;
  }

  watch<Data>(select: (view: View) => Data, changed: (data: Data, before: Data | undefined) => void): void {
    let last: { data: Data; content: string } | undefined;
    const check = (view: View): void => {
      const data = select(view);
      if (last && data === last.data) return;
      const before = last;
      last = { data, content: JSON.stringify([data]) };
      if (last.content !== before?.content) changed(data, before?.data);
    };
    this.#watchers.push(check);
    check(this.view);
  }

  onNotice(react: (notice: Notice) => void): void {
    this.#reactions.push(react);
  }

  take(view: View): void {
    const before = this.view;
    if (view !== before) {
      const isSamePlace = view.world === before.world && view.self === before.self;
      // When time is turned back, what had been noticed by then is old, and whatever comes after is new.
      if (isSamePlace && view.tick < before.tick) this.#cursor = view.events.at(-1)?.number ?? -1;
      this.view = view;
      for (const check of this.#watchers) check(view);
    }
    // A character that starts anew counts from the beginning.
    if ((view.events.at(-1)?.number ?? this.#cursor) < this.#cursor) this.#cursor = -1;
    for (const notice of view.events) {
      if (notice.number <= this.#cursor) continue;
      this.#cursor = notice.number;
      for (const react of this.#reactions) react(notice);
    }
  }
}
