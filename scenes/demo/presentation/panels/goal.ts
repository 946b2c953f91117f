import type { JournalView } from 'runegate';
import { type Child, type Game, h, type Panel, redraw } from 'runegate/browser';
import type { QuestView } from '../../scene/views.ts';

const css = `
.rg-goal { max-width: min(24em, 100%); }
.goal-card {
  position: relative;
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
.goal-card .goal-tip { margin-top: 0.35em; font-size: 0.88em; color: var(--rg-accent); }
.goal-buttons { display: flex; flex-wrap: wrap; gap: 0.4em; margin-top: 0.45em; }
.goal-buttons:empty { display: none; }
.goal-buttons button { padding: 0.15em 0.7em; font-size: 0.9em; }
.goal-buttons kbd { margin-left: -0.3em; }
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
      ({ own }) => own.quest && { ...own.quest, errand: null, hasGuessed: hasGuessed(own.journal) },
      (quest, before) => {
        // Between two worlds there is no quest in view, and the last one stays up.
        if (!quest) return;
        card.dataset.goal = quest.goal;
        redraw(card, goalCard(quest, game), tip(quest.goal, quest.hasGuessed));
        if (quest.text !== before?.text) game.announce(`Your goal: ${quest.text}`);
        if (quest.hint && quest.hint !== before?.hint) game.announce(quest.hint);
      },
    );
  },
};

const hasGuessed = (journal: JournalView | undefined): boolean =>
  journal?.words.some(({ guess, meaning }) => guess ?? meaning) ?? false;

/** The whole manual: how to walk, at the start, and how to guess, when that first pays. */
function tip(goal: string, hasGuessed: boolean): Child {
  const on = (device: string, text: string) => h('p', { class: `goal-tip rg-for-${device}` }, text);
  if (goal === 'letter') {
    return [
      on('keyboard', 'Walk with WASD, or click on things. Q follows the arrow.'),
      on('touch', 'Tap things to use them. Drag to walk.'),
      on('gamepad', 'Walk with the stick, or press it to follow the arrow.'),
    ];
  }
  if (hasGuessed || (goal !== 'berries' && goal !== 'plan')) return null;
  return [on('keyboard', 'Click a foreign word to guess it.'), on('touch', 'Tap a foreign word to guess it.')];
}

function askForHint(game: Game): void {
  if (game.view.own.quest?.canAsk) game.send({ type: 'hint' });
}

function readLetter(game: Game): void {
  const target = game.view.own.quest?.letter;
  if (target) game.send({ type: 'interact', target, action: 'read' });
}

function goalCard({ step, steps, text, hint, canAsk, rung, letter }: QuestView, game: Game) {
  const button = (label: string, key: string, trigger: string, act: (game: Game) => void) =>
    h(
      'button',
      { type: 'button', 'data-key': label, 'aria-keyshortcuts': key, onclick: () => act(game) },
      h('kbd', { class: 'rg-for-keyboard', 'aria-hidden': 'true' }, key),
      h('kbd', { class: 'rg-for-gamepad', 'aria-hidden': 'true' }, trigger),
      label,
    );
  return [
    h(
      'p',
      { class: 'goal-step', style: `--done: ${(100 * (step - 1)) / steps}%` },
      step > steps ? 'The end' : `Goal ${step} of ${steps}`,
    ),
    h('p', { class: 'goal-text' }, text),
    hint && h('p', { class: 'goal-hint' }, hint),
    rung.length > 0 && h('p', { class: 'goal-hint' }, `Rung so far: ${rung.join(', ')}.`),
    h(
      'div',
      { class: 'goal-buttons' },
      letter && button('Letter', 'R', 'RT', readLetter),
      canAsk && button('Hint', 'H', 'LT', askForHint),
    ),
  ];
}
