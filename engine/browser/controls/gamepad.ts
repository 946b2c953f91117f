import type { Controls } from './controls.ts';
import { STILL } from './steering.ts';

/** Buttons by their number in the standard layout. */
const [CONFIRM, CANCEL, LEFT_BUMPER, RIGHT_BUMPER, START, UP, DOWN, LEFT, RIGHT] = [0, 1, 4, 5, 9, 12, 13, 14, 15];
const DEAD_ZONE = 0.25;
/** CSS pixels a second, at which the right stick scrolls a panel. */
const SCROLL_SPEED = 700;

/** Left and right work a slider that has the focus. Says whether there was one. */
function slide(step: number): boolean {
  const slider = document.activeElement;
  if (!(slider instanceof HTMLInputElement) || slider.type !== 'range') return false;
  slider.stepUp(step);
  slider.dispatchEvent(new Event('input', { bubbles: true }));
  return true;
}

function press(controls: Controls, button: number): void {
  const { desk } = controls;
  const focused = document.activeElement;
  const { front } = desk;
  const isOnControl = focused instanceof HTMLElement && focused !== front?.frame && front?.frame.contains(focused);
  if (button === CANCEL) desk.dismiss();
  else if (button === START) controls.back();
  else if (button === LEFT_BUMPER || button === RIGHT_BUMPER) desk.leaf(button === LEFT_BUMPER ? -1 : 1);
  else if (button === CONFIRM && isOnControl) focused.click();
  else if (button === CONFIRM && desk.blocks) desk.focusNext(1);
  else if (front && button >= UP && button <= RIGHT) {
    const step = button === UP || button === LEFT ? -1 : 1;
    if (button < LEFT || !slide(step)) desk.focusNext(step);
  } else controls.press((binding) => binding.button === button);
}

/** Reads the gamepads in each frame: the left stick walks, and the cross walks too, or moves through an open panel. */
export function listenToGamepads(controls: Controls): void {
  const { desk, steering, game } = controls;
  let before = new Set<number>();
  // Asking for gamepads is slow in some browsers, so it waits until there has been one.
  let isWanted = navigator.getGamepads?.().some(Boolean);
  const want = (): void => {
    isWanted = true;
  };
  addEventListener('gamepadconnected', want, { signal: game.signal });

  game.onFrame((seconds) => {
    if (!isWanted) return;
    const pads = navigator.getGamepads().filter((pad) => pad !== null);
    const axis = (index: number): number => pads.reduce((sum, { axes }) => sum + (axes[index] ?? 0), 0);
    const down = new Set(pads.flatMap(({ buttons }) => buttons.flatMap(({ pressed }, at) => (pressed ? [at] : []))));
    const cross = (less: number, more: number): number => (desk.front ? 0 : +down.has(more) - +down.has(less));
    const clamp = (part: number): number => Math.max(-1, Math.min(1, part));
    const push = { x: clamp(axis(0) + cross(LEFT, RIGHT)), y: clamp(axis(1) + cross(UP, DOWN)) };
    const walks = Math.hypot(push.x, push.y) > DEAD_ZONE && !desk.blocks;
    if (walks || down.size > 0) controls.use('gamepad');
    // Walking takes the focus out of a side panel, so that the confirm button acts on the world again.
    if (walks && desk.front?.frame.contains(document.activeElement)) game.element.focus();
    steering.set('gamepad', walks ? push : STILL);
    if (Math.abs(axis(3)) > DEAD_ZONE) desk.scroll(axis(3) * SCROLL_SPEED * seconds);
    for (const button of down) if (!before.has(button)) press(controls, button);
    before = down;
  });
}
