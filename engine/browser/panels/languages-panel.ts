import type { LanguageView } from '../../play/language-view.ts';
import { type Child, h, redraw } from '../page/dom.ts';
import { glyphs } from '../page/glyphs.ts';
import type { Panel } from '../page/panel.ts';

const css = `
.rg-languages article + article { margin-top: .9em; padding-top: .9em; border-top: 1px solid var(--rg-line) }
.rg-languages header { display: flex; align-items: baseline; justify-content: space-between; gap: 1em }
.rg-languages h4 { margin: 0; font: 500 1.35em var(--rg-book-font) }
.rg-languages header span { color: var(--rg-faint); white-space: nowrap }
.rg-skills { display: grid; grid-template-columns: auto 1fr; align-items: center; gap: .15em .8em; margin: .3em 0 .4em }
.rg-skills progress:only-child { grid-column: span 2 }
`;

const SKILLS = { understand: 'Listening', speak: 'Speaking', read: 'Reading' } as const;

function standing({ level, difficulty }: LanguageView): string {
  if (level >= difficulty) return 'Fluent';
  return level > 0 ? `Level ${level} of ${difficulty}` : 'Not yet learnt';
}

function entry(language: LanguageView): Child {
  const { name, description, difficulty, level, skills, words } = language;
  const bar = (label: string, value: number): Child => h('progress', { 'aria-label': label, max: difficulty, value });
  const bars = Object.values(skills).every((skill) => skill === level)
    ? bar(name, level)
    : (['understand', 'speak', 'read'] as const).map((id) => [h('span', {}, SKILLS[id]), bar(SKILLS[id], skills[id])]);
  return h(
    'article',
    {},
    h('header', {}, h('h4', {}, name), h('span', {}, standing(language))),
    h('div', { class: 'rg-skills' }, bars),
    description && h('p', { class: 'rg-note' }, description),
    words > 0 && h('p', {}, `You have learnt ${words} ${words === 1 ? 'word' : 'words'} by heart.`),
  );
}

/** The window that lists the languages a player has met. It also tells them of each level that they gain. */
export function languagesPanel(): Panel {
  return {
    id: 'languages',
    title: 'Languages',
    place: 'window',
    menu: { key: 'l', icon: glyphs.rune },
    css,
    mount(element, game) {
      game.watch(
        ({ own }) => own.languages,
        (languages) => {
          if (!languages) return;
          const none = h('p', { class: 'rg-note' }, 'You have met no other language yet.');
          redraw(element, languages.length > 0 ? languages.map(entry) : none);
        },
      );
      game.onNotice(({ name, data }) => {
        const language = name === 'learned' && game.view.own.languages?.find(({ id }) => id === data.language);
        if (language) game.toast(h('b', {}, language.name), ` · ${standing(language)}`);
      });
    },
  };
}
