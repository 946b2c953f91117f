import type { Notice } from '../play/view.ts';
import { listenToGamepads } from './controls/gamepad.ts';
import { listenToKeyboard } from './controls/keyboard.ts';
import { listenToPointer } from './controls/pointer.ts';
import type { Game, GameStats, PageSession } from './game.ts';
import { Curtain } from './page/curtain.ts';
import { h } from './page/dom.ts';
import { loadFonts } from './page/fonts.ts';
import { promptPanel } from './panels/prompt.ts';
import { explainRefusal } from './panels/refusals.ts';
import { controlsPanel, settingsPanel } from './panels/settings.ts';
import type { Presentation } from './presentation.ts';
import { RunningGame } from './running-game.ts';
import { Theatre } from './theatre.ts';

/** Where and how a game is shown. */
export interface StartOptions {
  /** The element to fill, which needs a height. By default the game fills the window. */
  parent?: HTMLElement;
  /** By default, WebGL where a graphics card backs it, and a plain canvas elsewhere. */
  renderer?: GameStats['renderer'];
}

/** Loads a presentation behind a progress bar, and then plays the session through it. */
export async function startGame(
  presentation: Presentation,
  session: PageSession | Promise<PageSession>,
  { parent = document.body, renderer }: StartOptions = {},
): Promise<Game> {
  const theatre = new Theatre(presentation, parent);
  const curtain = new Curtain(theatre.element, presentation.title);
  try {
    const hasScript = loadFonts(presentation);
    await curtain.wait([
      async () => session,
      () => hasScript,
      () => theatre.openStage(renderer),
      ...(presentation.preload ?? []).map(
        (asset) => () => (asset.kind === 'sound' ? theatre.mixer.load(asset) : theatre.atelier.load(asset)),
      ),
    ]);
    const game = assemble(presentation, await session, theatre, await hasScript);
    game.frame(0);
    run(game, curtain);
    curtain.lift();
    if (document.activeElement === document.body) game.element.focus({ preventScroll: true });
    return game;
  } catch (error) {
    curtain.explain(error);
    throw error;
  }
}

function assemble(presentation: Presentation, session: PageSession, theatre: Theatre, hasScript: boolean): RunningGame {
  const game = new RunningGame(presentation, session, theatre);
  const { desk, controls, labels, lettering, messages } = game;
  const { preferences } = theatre;
  const veil = h('div', { class: 'rg-veil', role: 'status' });
  game.element.append(labels.element, veil, desk.element, messages.toasts, messages.announcements);
  game.signal.addEventListener('abort', () => session.close?.());

  preferences.onChange(() => lettering.setLatin(preferences.values.latin || !hasScript));
  game.watch(
    (view) => presentation.guesses?.(view),
    (guesses = []) => lettering.setGuesses(guesses),
  );
  game.watch(
    ({ status, world }) => ({ status, world }),
    ({ status }, before) => {
      veil.dataset.status = status;
      veil.textContent = status === 'travelling' ? 'Travelling…' : '';
      // A key that was let go on the way must not keep the player walking.
      if (before) controls.steering.repeat();
    },
  );
  game.onNotice((notice) => {
    const explanation = notice.name === 'refused' && explainRefusal(notice.data, presentation);
    if (explanation) game.toast(explanation);
    const react = presentation.notices?.[notice.name] as ((notice: Notice, game: Game) => void) | undefined;
    react?.(notice, game);
  });

  listenToKeyboard(controls);
  listenToPointer(controls, theatre.stage.canvas, (pixels) => game.pick(pixels));
  listenToGamepads(controls);
  desk.fill([
    promptPanel(game.cast),
    ...(presentation.panels ?? []),
    settingsPanel(preferences),
    ...(session.panels ?? []),
    controlsPanel(controls.bindings),
  ]);
  // Last, so that the game's own rules win.
  game.element.append(h('style', {}, presentation.theme?.css));
  theatre.measure(desk.clear);
  return game;
}

/** Plays a frame each time the browser draws one, until the game stops or a frame throws. */
function run(game: RunningGame, curtain: Curtain): void {
  let last: number | undefined;
  const frame = (now: number): void => {
    if (game.signal.aborted) return;
    try {
      game.frame((now - (last ?? now)) / 1000);
    } catch (error) {
      curtain.explain(error);
      throw error;
    }
    last = now;
    requestAnimationFrame(frame);
  };
  requestAnimationFrame(frame);
}
