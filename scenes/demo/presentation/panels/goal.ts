import { type Game, h, type Panel, redraw } from 'runegate/browser';
import type { QuestView } from '../../scene/views.ts';

const css = `
.rg-goal { max-width: min(24em, 100%); }
.goal-card {
  padding: 0.55em 0.85em 0.65em; border-radius: 0.8em; background: var(--rg-shade); color: var(--rg-light);
  box-shadow: inset 0 0 0 1px color-mix(in srgb, var(--rg-accent) 45%, transparent), 0 2px 8px #0005;
}
.goal-card p { margin: 0; }
.goal-step { display: flex; gap: 0.7em; align-items: center; font-size: 0.8em; color: var(--rg-accent); }
.goal-step::after {
  content: ''; flex: 1; height: 3px; border-radius: 2px;
  background: linear-gradient(to right, var(--rg-accent) var(--done), #fff3 var(--done));
}
.goal-text { font: 1.12em / 1.25 var(--rg-book-font); }
.goal-card .goal-hint { margin-top: 0.3em; font-style: italic; }
.goal-buttons { display: flex; flex-wrap: wrap; gap: 0.4em; margin-top: 0.45em; }
.goal-buttons:empty { display: none; }
.goal-buttons button { padding: 0.15em 0.7em; font-size: 0.9em; }
`;

/** The next goal, with the letter and a hint always one press away. */
export const goalPanel: Panel = {
  id: 'goal',
  title: 'Your goal',
  place: 'top-left',
  css,
  mount(element, game) {
    const card = h('div', { class: 'goal-card' });
    element.append(card);
    game.bind({ key: 'h', button: 6, label: 'Ask for a hint' }, () => askForHint(game));
    game.bind({ key: 'r', button: 7, label: 'Read the letter' }, () => readLetter(game));
    game.watch(
      ({ own }) => own.quest && { ...own.quest, errand: null, ending: null },
      (quest, before) => {
        // Between two worlds there is no quest in view, and the last one stays up.
        if (!quest) return;
        card.dataset.goal = quest.goal;
        redraw(card, goalCard(quest, game));
        if (quest.text !== before?.text) game.announce(`Your goal: ${quest.text}`);
        if (quest.hint && quest.hint !== before?.hint) game.announce(quest.hint);
      },
    );
  },
};

function askForHint(game: Game): void {
  if (game.view.own.quest?.canAsk) game.send({ type: 'hint' });
}

function readLetter(game: Game): void {
  const target = game.view.own.quest?.letter;
  if (target) game.send({ type: 'interact', target, action: 'read' });
}

function goalCard({ step, steps, text, hint, canAsk, rung, letter }: QuestView, game: Game) {
  const button = (label: string, act: (game: Game) => void) =>
    h('button', { type: 'button', 'data-key': label, onclick: () => act(game) }, label);
  return [
    h(
      'p',
      { class: 'goal-step', style: `--done: ${(100 * (step - 1)) / steps}%` },
      step > steps ? 'The end' : `Goal ${step} of ${steps}`,
    ),
    h('p', { class: 'goal-text' }, text),
    hint && h('p', { class: 'goal-hint' }, hint),
    rung.length > 0 && h('p', { class: 'goal-hint' }, `Rung so far: ${rung.join(', ')}.`),
    h('div', { class: 'goal-buttons' }, letter && button('Letter', readLetter), canAsk && button('Hint', askForHint)),
  ];
}
