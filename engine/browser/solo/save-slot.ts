/** Where the browser keeps one scene's solo game. Of several tabs, only the last to claim it may write. */
export class SaveSlot {
  readonly #key: string;
  readonly #tab = `${Date.now()}-${Math.random()}`;

  constructor(scene: string) {
    this.#key = `runegate:${scene}`;
  }

  /** False once another tab has claimed the slot. */
  get isMine(): boolean {
    return (this.#read('tab') ?? this.#tab) === this.#tab;
  }

  get save(): string | undefined {
    return this.#read('save');
  }

  /** The names of the saves that were set aside. */
  get kept(): string[] {
    const prefix = `${this.#key}:kept:`;
    const keys = attempt(() => Object.keys(localStorage)) ?? [];
    return keys.flatMap((key) => (key.startsWith(prefix) ? [key.slice(prefix.length)] : [])).sort();
  }

  claim(): void {
    if (this.#write('tab', this.#tab)) return;
    // Storage is full or blocked. An older tab's claim must not then lock this one out.
    attempt(() => localStorage.removeItem(`${this.#key}:tab`));
  }

  /** Says whether the browser took the save. If not, the one before it stays. */
  store(save: string): boolean {
    return this.isMine && this.#write('save', save);
  }

  /** Sets a save aside, and says whether the browser took it. */
  keep(name: string, save: string): boolean {
    return this.#write(`kept:${name}`, save);
  }

  readKept(name: string): string | undefined {
    return this.#read(`kept:${name}`);
  }

  discard(name: string): void {
    attempt(() => localStorage.removeItem(`${this.#key}:kept:${name}`));
  }

  #read(name: string): string | undefined {
    return attempt(() => localStorage.getItem(`${this.#key}:${name}`)) ?? undefined;
  }

  #write(name: string, value: string): boolean {
    const write = (): boolean => {
      localStorage.setItem(`${this.#key}:${name}`, value);
      return true;
    };
    return attempt(write) ?? false;
  }
}

/** Storage throws when it is full, and where the player has blocked it. */
function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    return undefined;
  }
}
