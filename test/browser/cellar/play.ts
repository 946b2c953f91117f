import { usePage } from '../../support/pages.ts';

/** Opens the cellar, and waits until it plays. */
export function useCellar(mode?: 'development') {
  const open = usePage('test/browser/cellar', mode);
  return async ({ isLoading = false, ...visit } = {}) => {
    const page = await open(visit);
    if (!isLoading) await page.waitForFunction('window.game');
    return page;
  };
}

/** Waits until a count of the page, such as `game.view.tick`, has risen by so much. */
export async function pass(page, count: number, counter = 'game.view.tick') {
  const from = await page.evaluate(counter);
  await page.waitForFunction(`${counter} >= ${from + count}`);
}

/** Where the middle of a prefab's picture is on the page. */
export function pixelsOf(page, prefab: string): Promise<[number, number]> {
  return page.evaluate(`{ const { x, y } = find('${prefab}'), at = game.project({ x, y: y - 0.4 }); [at.x, at.y] }`);
}

/** The colour that the stage shows in the middle of a prefab's picture. */
export function colorOf(page, prefab: string): Promise<string> {
  return page.evaluate(async (prefab) => {
    const { x, y } = find(prefab);
    const at = game.project({ x, y: y - 0.15 });
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.drawImage(await createImageBitmap(await game.screenshot()), -at.x, -at.y);
    return context.getImageData(0, 0, 1, 1).data.slice(0, 3).join(' ');
  }, prefab);
}

/** Buttons by their number in the standard gamepad layout. */
export const [A, B, X, Y, LB, RB, START, DOWN, LEFT, RIGHT] = [0, 1, 2, 3, 4, 5, 9, 13, 14, 15];

/** Gives the page a gamepad, as `window.pad`, and returns a function that presses its buttons in turn. */
export async function plugInGamepad(page) {
  await page.evaluate(() => {
    window.pad = { axes: [0, 0, 0, 0], buttons: Array.from({ length: 16 }, () => ({ pressed: false })) };
    navigator.getGamepads = () => [null, window.pad];
    dispatchEvent(new Event('gamepadconnected'));
  });
  // Each press lasts one frame of the game, so that on a slow machine none is held long enough to repeat.
  return (...buttons: number[]) =>
    page.evaluate(async (buttons) => {
      await new Promise(requestAnimationFrame);
      for (const button of buttons) {
        for (const pressed of [true, false]) {
          pad.buttons[button].pressed = pressed;
          await new Promise(requestAnimationFrame);
        }
      }
    }, buttons);
}
