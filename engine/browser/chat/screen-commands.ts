import type { Game } from '../game.ts';
import { h } from '../page/dom.ts';
import { chatHistory } from './history.ts';

const ZOOM_STEP = 1.25;

/** Carries out the chat commands that need a screen. */
export function serveScreenCommands(game: Game): void {
  game.onNotice((notice) => {
    if (notice.name === 'cameraAsked') {
      game.zoom = { in: game.zoom * ZOOM_STEP, out: game.zoom / ZOOM_STEP, reset: 1 }[notice.data.zoom];
    } else if (notice.name === 'screenshotAsked') {
      saveScreenshot(game).then(
        (name) => chatHistory(game).writeLine(`The screenshot is ${name} among your downloads.`),
        (error) => chatHistory(game).writeLine(`\x1b[91mThe screenshot failed: ${error}`),
      );
    }
  });
}

async function saveScreenshot(game: Game): Promise<string> {
  const name = `${game.view.world}-${game.view.tick}.png`;
  const address = URL.createObjectURL(await game.screenshot());
  h('a', { href: address, download: name }).click();
  URL.revokeObjectURL(address);
  return name;
}
