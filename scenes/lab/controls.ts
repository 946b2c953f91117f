import { type Attributes, type Child, h } from '../../engine/browser/page/dom.ts';

export { type Child, h };

/** Invented words are not for a browser to correct. */
const VERBATIM = { spellcheck: 'false', autocapitalize: 'off', autocomplete: 'off', dir: 'auto' };

// Each control writes straight into a field of the object that it is given. Its `input` event then bubbles up to the
// page, which saves and retranslates.

export function textBox<Key extends string>(target: Record<Key, string>, key: Key, attributes: Attributes = {}) {
  const input = h('input', { ...VERBATIM, value: target[key], ...attributes });
  input.addEventListener('input', () => Object.assign(target, { [key]: input.value }));
  return input;
}

export function textArea(value: string, write: (value: string) => void, attributes: Attributes = {}) {
  const area = h('textarea', { ...VERBATIM, ...attributes }, value);
  area.addEventListener('input', () => write(area.value));
  return area;
}

export function checkBox<Key extends string>(target: { [_ in Key]?: boolean }, key: Key, attributes: Attributes = {}) {
  const input = h('input', { type: 'checkbox', checked: target[key], ...attributes });
  input.addEventListener('input', () => Object.assign(target, { [key]: input.checked }));
  return input;
}

/** A control under its name. */
export function field(name: string, control: Child): HTMLElement {
  return h('label', { class: 'field' }, h('span', {}, name), control);
}

/** A headed part of a card. */
export function part(title: string, hint: string, ...content: Child[]): HTMLElement {
  return h('section', { class: 'part' }, h('h2', {}, title), h('p', { class: 'hint' }, hint), content);
}

/** Tells the page of a change that a button made. */
export function announceEdit(from: Element): void {
  from.dispatchEvent(new Event('input', { bubbles: true }));
}
