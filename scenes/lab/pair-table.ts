import type { Rule } from 'runegate/language';
import { announceEdit, checkBox, h, textBox } from './controls.ts';

/** A table shows this many rows at most, so that a dictionary of thousands stays quick to edit. */
const MOST_SHOWN = 100;

const rowOf = new WeakMap<Element, Rule>();

/** Marks the rows of these entries as mistaken, and no others. */
export function markRows(root: Element, entries: readonly Rule[]): void {
  for (const key of root.querySelectorAll('.pair > :first-child')) {
    key.setAttribute('aria-invalid', `${entries.some((entry) => entry === rowOf.get(key))}`);
  }
}

/** Edits a list of keys and values in place. `noun` names one entry, and `cased` offers case-sensitive ones. */
export function pairTable(entries: Rule[], noun: string, cased = false): HTMLElement {
  const search = { text: '' };
  const list = h('ul', { class: 'pairs' });
  const count = h('span', { class: 'hint' });
  const add = h('button', { class: 'quiet', onclick: append }, `Add ${noun}`);
  const filter = textBox(search, 'text', { type: 'search', placeholder: 'Find', 'aria-label': `Find a ${noun}` });
  filter.addEventListener('input', show);

  function show(): void {
    const wanted = search.text.toLowerCase();
    const found = entries.filter(({ key, value }) => `${key}\n${value}`.toLowerCase().includes(wanted));
    list.replaceChildren(...found.slice(0, MOST_SHOWN).map(row));
    count.textContent = found.length > MOST_SHOWN ? `The first ${MOST_SHOWN} of ${found.length}` : '';
    filter.hidden = entries.length <= MOST_SHOWN && !wanted;
  }

  function row(entry: Rule): HTMLElement {
    const key = textBox(entry, 'key', { 'aria-label': `${noun} key` });
    const value = textBox(entry, 'value', { 'aria-label': `${noun} value` });
    value.addEventListener('keydown', (event) => event.key === 'Enter' && !event.isComposing && append());
    const exact = { class: 'case', title: 'Match this letter case only', 'aria-label': `${noun} is case-sensitive` };
    const remove = h('button', { class: 'remove', title: 'Remove', 'aria-label': `Remove ${noun}` }, '×');
    const item = h('li', { class: 'pair' }, key, value, cased && checkBox(entry, 'caseSensitive', exact), remove);
    remove.addEventListener('click', () => {
      entries.splice(entries.indexOf(entry), 1);
      (item.nextElementSibling?.querySelector('button') ?? add).focus();
      item.remove();
      announceEdit(list);
    });
    rowOf.set(key, entry);
    return item;
  }

  function append(): void {
    const entry = { key: '', value: '' };
    entries.push(entry);
    list.appendChild(row(entry)).querySelector('input')?.focus();
  }

  show();
  return h('div', {}, list, h('div', { class: 'row' }, add, filter, count));
}
