import * as z from 'zod/mini';

const KEY = 'runegate:preferences';

/** A value that cannot be read takes its default, and the others are kept. */
const stored = z.object({
  version: z.catch(z.literal(1), 1),
  volume: z.catch(z.number().check(z.gte(0), z.lte(1)), 0.8),
  muted: z.catch(z.boolean(), false),
  /** Spells foreign words in Latin letters instead of their own script. */
  latin: z.catch(z.boolean(), false),
  /** Null follows the system. */
  reducedMotion: z.catch(z.nullable(z.boolean()), null),
});

type Values = z.infer<typeof stored>;

function recall(): Values {
  try {
    return stored.parse(JSON.parse(localStorage.getItem(KEY) ?? '{}'));
  } catch {
    return stored.parse({});
  }
}

/** The player's choices of sound, motion and lettering, which this browser remembers. */
export class Preferences {
  values: Readonly<Values> = recall();
  readonly #system = matchMedia('(prefers-reduced-motion: reduce)');
  readonly #listeners: (() => void)[] = [];

  constructor(signal: AbortSignal) {
    this.#system.addEventListener('change', () => this.#changed(), { signal });
  }

  get reducedMotion(): boolean {
    return this.values.reducedMotion ?? this.#system.matches;
  }

  set(change: Partial<Values>): void {
    this.values = { ...this.values, ...change };
    this.#changed();
    try {
      localStorage.setItem(KEY, JSON.stringify(this.values));
    } catch {
      // Where storage is blocked, the choice lasts for this visit.
    }
  }

  /** Calls `listener` now and after each change. */
  onChange(listener: () => void): void {
    this.#listeners.push(listener);
    listener();
  }

  #changed(): void {
    for (const listener of this.#listeners) listener();
  }
}
