import { type Child, checkBox, field, h, part, textArea, textBox } from './controls.ts';
import type { Draft } from './draft.ts';
import { pairTable } from './pair-table.ts';

const TABS: Record<string, (draft: Draft) => Child> = {
  Vocabulary: (draft) => [
    part(
      'Syllables',
      'New words are built from these. Twenty or more keep them short. Part them with spaces.',
      listBox(draft, 'syllables', 'Syllables', ' ', 5),
    ),
    part(
      'Lexicon',
      'Ready-made words and phrases, one a line. Short ones stand for short words, and long for long.',
      listBox(draft, 'lexicon', 'Lexicon', '\n', 13),
    ),
  ],
  Rules: (draft) => [
    part('Words', 'Whole words come first. A value may be empty or hold spaces.', pairTable(draft.words, 'word', true)),
    part('Clusters', 'Then groups of letters, the longest first.', pairTable(draft.clusters, 'cluster', true)),
    part('Letters', 'Then each letter that is left.', pairTable(draft.letters, 'letter', true)),
  ],
  Script: (draft) =>
    part(
      'Script',
      'The glyph for each letter, or group of letters, of a foreign word.',
      pairTable(draft.script, 'glyph'),
    ),
  Settings: (draft) => [
    part(
      'Identity',
      'Forms and thresholds follow from the id, so keep it once players have seen the language.',
      h(
        'div',
        { class: 'row' },
        field('Id', textBox(draft, 'id')),
        field('Name', textBox(draft, 'name')),
        field('Levels', textBox(draft, 'difficulty', { type: 'number', min: 1, max: 1000 })),
      ),
      field(
        'Description',
        textArea(draft.description, (description) => Object.assign(draft, { description }), { rows: 2 }),
      ),
    ),
    part(
      'Formatting',
      'What goes round foreign words, such as <i> and </i>.',
      h('div', { class: 'row' }, field('Prefix', textBox(draft, 'prefix')), field('Suffix', textBox(draft, 'suffix'))),
      h('label', { class: 'switch' }, checkBox(draft, 'simplify'), 'Once round each run of foreign words'),
    ),
    part(
      'Learning',
      'For a game that is not in English, list its common words, commonest first.',
      field('Understood first', orderBox(draft)),
      field('Common words', listBox(draft, 'commonWords', 'Common words', ' ', 2)),
    ),
    part(
      'Related languages',
      'The id of another language, and the share of this one, from 0 to 1, that comes with it.',
      pairTable(draft.related, 'relative'),
    ),
  ],
};

/** The tabs in which a draft is edited. It opens on the one that has something to show. */
export function editor(draft: Draft): HTMLElement {
  const panel = h('div', { role: 'tabpanel', class: 'tab-panel' });
  const tabs = Object.keys(TABS).map((name) => h('button', { role: 'tab', onclick: () => select(name) }, name));

  function select(name: string): void {
    for (const tab of tabs) {
      tab.setAttribute('aria-selected', `${tab.textContent === name}`);
      tab.tabIndex = tab.textContent === name ? 0 : -1;
    }
    panel.setAttribute('aria-label', name);
    panel.replaceChildren(h('div', {}, TABS[name]?.(draft)));
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    const next = step ? tabs.at((tabs.indexOf(event.target as HTMLButtonElement) + step) % tabs.length) : undefined;
    next?.focus();
    next?.click();
  }

  select(draft.words.length + draft.clusters.length + draft.letters.length > 0 ? 'Rules' : 'Vocabulary');
  return h('div', { class: 'card editor' }, h('div', { role: 'tablist', onkeydown }, tabs), panel);
}

function listBox(draft: Draft, list: 'syllables' | 'lexicon' | 'commonWords', name: string, gap: string, rows: number) {
  const write = (text: string) => {
    const entries = text.split(gap === '\n' ? /[\n,]/ : /[\s,]/).map((entry) => entry.trim());
    draft[list] = entries.filter(Boolean);
  };
  return textArea(draft[list].join(gap), write, { rows, 'aria-label': name, class: list });
}

function orderBox(draft: Draft): HTMLElement {
  const option = (value: Draft['order'], name: string) => h('option', { value, selected: draft.order === value }, name);
  const select = h('select', {}, option('common-first', 'Common words'), option('even', 'Any words, evenly'));
  select.addEventListener('input', () => Object.assign(draft, { order: select.value }));
  return select;
}
