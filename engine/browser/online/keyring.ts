import * as z from 'zod/mini';
import { nameKey } from '../../play/names.ts';
import type { Identity } from '../../play/wire/line.ts';

const stored = z.object({ version: z.literal(1), keys: z.array(z.object({ name: z.string(), token: z.string() })) });

type Key = z.infer<typeof stored>['keys'][number];

/**
 * The tokens that this browser holds for one server. Only the tab remembers which is in use, so a reload carries on
 * and a second tab can be a second player.
 */
export class Keyring {
  readonly #slot: string;
  /** What a browser that refuses storage still knows until the page is closed. */
  #latest: Key[] = [];

  constructor(server: string) {
    this.#slot = `runegate:players:${server}`;
  }

  /** The most recently used first. */
  get names(): string[] {
    return this.#keys().map(({ name }) => name);
  }

  /** The name under which this tab was playing before it was reloaded. */
  get playing(): string | undefined {
    return attempt(() => sessionStorage.getItem(this.#slot)) ?? undefined;
  }

  tokenOf(name: string): string | undefined {
    return attempt(() => this.#keys().find((key) => nameKey(key.name) === nameKey(name))?.token);
  }

  keep({ name, token = '' }: Identity): void {
    this.#latest = [{ name, token }, ...this.#keys().filter((key) => key.name !== name)];
    attempt(() => localStorage.setItem(this.#slot, JSON.stringify({ version: 1, keys: this.#latest })));
    attempt(() => sessionStorage.setItem(this.#slot, name));
  }

  leave(): void {
    attempt(() => sessionStorage.removeItem(this.#slot));
  }

  /** Read each time, since another tab may have added one. */
  #keys(): Key[] {
    return attempt(() => stored.parse(JSON.parse(localStorage.getItem(this.#slot) ?? '')).keys) ?? this.#latest;
  }
}

function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
