import { decodeText } from '../../text/decode-text.ts';
import type { Game } from '../game.ts';
import { type Child, h, redraw } from '../page/dom.ts';
import { download } from '../page/download.ts';
import type { Panel } from '../page/panel.ts';
import type { SoloGame } from './solo-game.ts';

const LARGEST_IMPORT_MB = 50;
const UNSAVED = 'This browser will not store the game. To keep it, choose Export in the settings.';

const css = `
.rg-saves .rg-row ~ .rg-row, .rg-saves [role=alert]:not(:empty) { margin-top: .5em }
.rg-saves .rg-row span { flex: 1 }
.rg-saves [role=alert], .rg-save-trouble [role=alert] { margin: 0; color: #8c1d18; overflow-wrap: anywhere }
.rg-save-trouble .rg-paper { padding: 1.4em 1.8em 1.6em; text-align: center }
.rg-save-trouble .rg-row { justify-content: center; margin-top: .4em }
`;

const button = (label: string, onclick: () => void, primary = false): Child =>
  h('button', { class: primary && 'rg-primary', 'data-key': label, onclick }, label);

/** Does something that may be refused, and puts the cause of a refusal in `alert`. */
async function report(alert: HTMLElement, act: () => void | Promise<void>): Promise<void> {
  alert.textContent = '';
  try {
    await act();
  } catch (error) {
    alert.textContent = (error as Error).message;
  }
}

async function readSave(file: File): Promise<string> {
  if (file.size > LARGEST_IMPORT_MB * 1024 * 1024) {
    throw new Error(`${file.name} is larger than the limit of ${LARGEST_IMPORT_MB} MB. Check that it is a save.`);
  }
  return decodeText(new Uint8Array(await file.arrayBuffer()), file.name);
}

function mountSaves(element: HTMLElement, game: Game, solo: SoloGame): void {
  const { slot, scene } = solo;
  const alert = h('p', { role: 'alert' });
  const replace = (message: string, save?: string): void => {
    solo.replace(save);
    draw();
    game.close('settings');
    game.toast(message);
  };
  const onchange = async (): Promise<void> => {
    const [file] = picker.files ?? [];
    if (file) await report(alert, async () => replace('The game was imported.', await readSave(file)));
    picker.value = '';
  };
  const picker = h('input', { type: 'file', accept: '.json,application/json', hidden: true, onchange });
  const keptRow = (name: string): Child => {
    const discard = (): void => {
      slot.discard(name);
      draw();
    };
    return h(
      'div',
      { class: 'rg-row' },
      h('span', { class: 'rg-note' }, name === 'previous' ? 'The game before' : 'An unreadable save'),
      button('Download', () => download(`${scene.id}-${name}.json`, slot.readKept(name) ?? '')),
      button('Discard', discard),
    );
  };
  const draw = (isAsking = false): void => {
    const choices = isAsking
      ? [
          h('span', {}, 'Start over?'),
          button('Keep playing', () => draw()),
          button('Start over', () => report(alert, () => replace('A new game begins.')), true),
        ]
      : [
          button('Export', () => download(`${scene.id}-save.json`, solo.snapshot())),
          button('Import', () => picker.click()),
          button('New game', () => draw(true)),
        ];
    redraw(element, h('div', { class: 'rg-row' }, choices), alert, slot.kept.map(keptRow), picker);
  };
  draw();

  const { signal } = game;
  for (const leaving of ['pagehide', 'blur']) addEventListener(leaving, () => solo.save(), { signal });
  document.addEventListener('visibilitychange', () => document.hidden && solo.save(), { signal });
  addEventListener('storage', () => solo.checkClaim(), { signal });
  let [wasUnsaved, wasInTrouble] = [false, false];
  game.onFrame(() => {
    if (solo.isUnsaved && !wasUnsaved) game.toast(UNSAVED);
    if (wasInTrouble && !solo.trouble) draw();
    [wasUnsaved, wasInTrouble] = [solo.isUnsaved, solo.trouble !== undefined];
  });
}

function troubleCard(solo: SoloGame): Child {
  const { trouble, scene } = solo;
  const alert = h('p', { role: 'alert' });
  const card = (title: string, lines: string[], ...buttons: Child[]): Child => {
    const paragraphs = lines.map((line) => h('p', {}, line));
    return h(
      'div',
      { class: 'rg-paper' },
      h('h2', {}, title),
      paragraphs,
      h('div', { class: 'rg-row' }, buttons),
      alert,
    );
  };
  if (trouble?.kind === 'unreadable') {
    return card(
      'Your save cannot be read',
      [trouble.cause, 'It is kept as it was. If you start a new game, you can still download it from the settings.'],
      button('Download it', () => download(`${scene.id}-unreadable.json`, trouble.save)),
      button('Start a new game', () => report(alert, () => solo.replace()), true),
    );
  }
  if (!trouble) {
    const back = button('Come back', () => solo.play(solo.simulation), true);
    return card('You have left the game', ['It will be here when you return.'], back);
  }
  return card(
    'Open in another tab',
    ['The game goes on there. This tab has stopped, so that neither overwrites the other.'],
    button('Play here instead', () => solo.resume(), true),
  );
}

/** The section of the settings that exports and imports, and the cover that explains why a game has stopped. */
export function savePanels(solo: SoloGame): Panel[] {
  const mountTrouble = (element: HTMLElement, game: Game): void => {
    let shown: SoloGame['trouble'] | boolean = false;
    game.onFrame(() => {
      const cause = solo.trouble ?? game.view.status === 'away';
      if (cause === shown) return;
      shown = cause;
      redraw(element, shown && troubleCard(solo));
      if (shown) game.open('save-trouble');
      else game.close('save-trouble');
    });
  };
  return [
    {
      id: 'saves',
      title: 'Your game',
      place: 'settings',
      css,
      mount: (element, game) => mountSaves(element, game, solo),
    },
    { id: 'save-trouble', title: 'The game has stopped', place: 'cover', mount: mountTrouble },
  ];
}
