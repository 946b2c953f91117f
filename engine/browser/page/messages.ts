import { type Child, h } from './dom.ts';

const MOST_TOASTS = 3;
const MOST_ANNOUNCEMENTS = 5;
const FADE_SECONDS = 0.4;

/** Short messages: toasts that everyone sees, and announcements for screen readers alone. */
export class Messages {
  readonly toasts = h('div', { class: 'rg-toasts', role: 'status', 'aria-atomic': 'false' });
  readonly announcements = h('div', { class: 'rg-unseen', 'aria-live': 'polite' });
  readonly #secondsLeft = new Map<HTMLElement, number>();

  toast(message: Child[]): void {
    const toast = h('div', { class: 'rg-toast' }, message);
    for (const shown of this.#secondsLeft.keys()) {
      if (shown.textContent === toast.textContent || this.#secondsLeft.size >= MOST_TOASTS) this.#remove(shown);
    }
    this.#secondsLeft.set(toast, 3 + (toast.textContent?.length ?? 0) / 20);
    this.toasts.append(toast);
  }

  announce(message: string): void {
    this.announcements.append(h('p', {}, message));
    if (this.announcements.childElementCount > MOST_ANNOUNCEMENTS) this.announcements.firstElementChild?.remove();
  }

  update(seconds: number): void {
    for (const [toast, left] of this.#secondsLeft) {
      this.#secondsLeft.set(toast, left - seconds);
      toast.classList.toggle('rg-leaving', left < FADE_SECONDS);
      if (left <= 0) this.#remove(toast);
    }
  }

  #remove(toast: HTMLElement): void {
    toast.remove();
    this.#secondsLeft.delete(toast);
  }
}
