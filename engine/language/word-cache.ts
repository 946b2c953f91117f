const FIRST_SLOTS = 256;
const MOST_SLOTS = 65_536;
const MOST_PROBES = 16;

/**
 * A bounded map from spellings to entries, looked up by a range of a text. A `Map` would need each word cut out as a
 * string first, which is most of the cost of translating. When it is full it starts afresh.
 */
export class WordCache<Entry extends { readonly spelling: string }> {
  #slots = emptySlots<Entry>(FIRST_SLOTS);
  #size = 0;

  get(text: string, start: number, end: number): Entry | undefined {
    return this.#slots[this.#find(text, start, end)];
  }

  add(entry: Entry): void {
    const old = this.#slots;
    if (this.#size * 2 >= old.length) {
      this.#slots = emptySlots(Math.min(MOST_SLOTS, old.length * 4));
      this.#size = 0;
      if (old.length < MOST_SLOTS) for (const kept of old) if (kept) this.add(kept);
    }
    this.#slots[this.#find(entry.spelling, 0, entry.spelling.length)] = entry;
    this.#size++;
  }

  /** The slot that holds the word, or else the one to put it in. */
  #find(text: string, start: number, end: number): number {
    let state = 0;
    for (let at = start; at < end; at++) state = Math.imul(state ^ text.charCodeAt(at), 0x9e3779b1);
    const slots = this.#slots;
    let slot = state >>> 16;
    for (let probes = 0; probes < MOST_PROBES; probes++) {
      slot = (slot + 1) & (slots.length - 1);
      const entry = slots[slot];
      if (entry === undefined || spells(entry.spelling, text, start, end)) return slot;
    }
    // A crowd of words with one hash must not slow the search, so the last of them gives way.
    slots[slot] = undefined;
    return slot;
  }
}

function emptySlots<Entry>(count: number): (Entry | undefined)[] {
  return new Array(count).fill(undefined);
}

function spells(spelling: string, text: string, start: number, end: number): boolean {
  if (spelling.length !== end - start) return false;
  for (let at = 0; at < spelling.length; at++)
    if (spelling.charCodeAt(at) !== text.charCodeAt(start + at)) return false;
  return true;
}
