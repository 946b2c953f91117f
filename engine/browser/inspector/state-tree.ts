import type { Json, Path } from '../../play/debug/report.ts';
import { h } from '../page/dom.ts';

/** Longer JSON is cut short, and edited through its parts. */
const LONGEST_FIELD = 2000;
const MOST_CHILDREN = 200;

/** What a tree does with the player's wishes. */
export interface TreeActions {
  edit(path: Path, value: Json): void;
  select(uid: string): void;
  /** Tells of text that is no value. */
  complain(message: string): void;
}

const isBranch = (value: Json): value is Json[] | Record<string, Json> => typeof value === 'object' && value !== null;

function entityIn(value: Json): string | undefined {
  return isBranch(value) && '$entity' in value ? String(value.$entity) : undefined;
}

/** The rows of a record or list. It is updated in place, so that a field keeps what is being typed into it. */
export class StateTree {
  readonly element = h('div', { class: 'rgi-tree' });
  readonly #rows = new Map<string, Row>();
  readonly #path: Path;
  readonly #name: string;
  readonly #actions: TreeActions;

  constructor(name: string, path: Path, actions: TreeActions) {
    this.#name = name;
    this.#path = path;
    this.#actions = actions;
  }

  show(value: Json): void {
    const entries = new Map(isBranch(value) ? Object.entries(value).slice(0, MOST_CHILDREN) : []);
    for (const [key, row] of this.#rows) {
      if (entries.has(key)) continue;
      row.element.remove();
      this.#rows.delete(key);
    }
    for (const [key, child] of entries) {
      const row = this.#rows.get(key) ?? new Row(`${this.#name}.${key}`, [...this.#path, key], this.#actions);
      if (!this.#rows.has(key)) this.element.append(row.element);
      this.#rows.set(key, row);
      row.show(child);
    }
  }
}

/** One value: a box for a boolean, plain text for a string, and JSON for all else. */
class Row {
  readonly element: HTMLElement;
  readonly #field: HTMLInputElement;
  readonly #fold: HTMLButtonElement;
  readonly #children: StateTree;
  #value: Json = null;
  #isTyping = false;

  constructor(name: string, path: Path, actions: TreeActions) {
    const onchange = (): void => {
      this.#isTyping = false;
      const { checked, value: text } = this.#field;
      if (typeof this.#value === 'boolean') actions.edit(path, checked);
      else if (typeof this.#value === 'string') actions.edit(path, text);
      else if (isJson(text)) actions.edit(path, JSON.parse(text));
      else actions.complain(`${name} takes JSON, such as 3, "text", null or [1, 2].`);
    };
    const setTyping = (isTyping: boolean) => (): void => {
      this.#isTyping = isTyping;
    };
    const onclick = (): void => {
      const uid = entityIn(this.#value);
      if (uid) actions.select(uid);
      else this.#children.element.hidden = !this.#children.element.hidden;
      this.show(this.#value);
    };
    const listeners = { onchange, oninput: setTyping(true), onblur: setTyping(false) };
    this.#field = h('input', { 'aria-label': name, spellcheck: 'false', ...listeners });
    this.#fold = h('button', { onclick }, path.at(-1));
    this.#children = new StateTree(name, path, actions);
    this.#children.element.hidden = true;
    this.element = h('div', { class: 'rgi-row' }, this.#fold, this.#field, this.#children.element);
  }

  show(value: Json): void {
    const field = this.#field;
    const isOpen = !this.#children.element.hidden;
    const kind = entityIn(value) ? 'entity' : isBranch(value) ? (isOpen ? 'open' : 'closed') : typeof value;
    this.#value = value;
    if (this.element.dataset.kind !== kind) {
      this.element.dataset.kind = kind;
      this.#fold.disabled = !isBranch(value);
      field.type = kind === 'boolean' ? 'checkbox' : 'text';
    }
    if (isOpen) this.#children.show(value);
    if (this.#isTyping) return;
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    const shown = text.slice(0, LONGEST_FIELD);
    // A text field drops line breaks, so editing such a string here would change more than was typed.
    field.readOnly = shown !== text || text.includes('\n');
    field.checked = value === true;
    if (field.value !== shown) field.value = shown;
  }
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
