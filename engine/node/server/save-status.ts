import { type Log, messageOf } from './log.ts';

/** How saving goes, for the log and the health check. A run of like failures is logged once. */
export class SaveStatus {
  savedAt: string | null = null;
  error: string | null = null;
  readonly #log: Log;

  constructor(log: Log) {
    this.#log = log;
  }

  succeed(): void {
    if (this.error !== null) this.#log.info({ event: 'savingAgain' }, 'Saving works again.');
    this.savedAt = new Date().toISOString();
    this.error = null;
  }

  fail(cause: unknown): void {
    const error = messageOf(cause);
    if (error !== this.error)
      this.#log.error({ event: 'saveFailed', error }, 'The game cannot be saved. The last good save is kept.');
    this.error = error;
  }

  /** Throws when the latest save failed. */
  check(): void {
    if (this.error !== null) throw new Error(`The game was not saved, and the last good save is kept: ${this.error}`);
  }
}
