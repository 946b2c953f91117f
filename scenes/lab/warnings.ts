import { type Language, type LanguageWarning, reviewLanguage } from 'runegate/language';
import { h } from './controls.ts';

const MOST_WARNINGS = 40;
const MOST_WORDS = 4;

const LABELS: Record<LanguageWarning['kind'], string> = {
  collision: 'Shared',
  unpronounceable: 'Hard to say',
  deleted: 'Deleted',
};

/** Lists what an author may want to mend in the forms of the test text and of the commonest words. */
export function warnings(language: Language, text: string): HTMLElement {
  const found = reviewLanguage(language, text);
  return h(
    'div',
    {},
    h('p', { class: 'hint' }, `${found.length || 'None'} in this text and the 1,000 commonest words.`),
    found.length > 0
      ? h('ul', { class: 'warnings', tabindex: 0 }, found.slice(0, MOST_WARNINGS).map(item))
      : h('p', { class: 'all-clear' }, 'Every word has a form of its own, and each can be said aloud.'),
  );
}

function item({ kind, form, words }: LanguageWarning): HTMLElement {
  const more = words.length > MOST_WORDS ? ` and ${words.length - MOST_WORDS} more` : '';
  const meanings = words.slice(0, MOST_WORDS).join(', ') + more;
  return h('li', {}, h('span', { class: `tag ${kind}` }, LABELS[kind]), h('span', {}, h('b', {}, form), ' ', meanings));
}
