import type { Controls } from './controls.ts';
import { addLetter, dropLetter, respell, turnLetter } from './spelling.ts';
import { STILL } from './steering.ts';

/** Buttons by their number in the standard layout. */
const [CONFIRM, CANCEL, LEFT_BUMPER, RIGHT_BUMPER, START, UP, DOWN, LEFT, RIGHT] = [0, 1, 4, 5, 9, 12, 13, 14, 15];
const [ERASE, ADD] = [2, 3];
const DEAD_ZONE = 0.25;
/** CSS pixels a second, at which the right stick scrolls a panel. */
const SCROLL_SPEED = 700;
/** In seconds: how long the cross is held in a panel before it repeats, and the time between repeats. */
const [REPEAT_AFTER, REPEAT_EVERY] = [0.4, 0.09];

/** Left and right work a slider that has the focus. Says whether there was one. */
function slide(step: number): boolean {
  const slider = document.activeElement;
  if (!(slider instanceof HTMLInputElement) || slider.type !== 'range') return false;
  slider.stepUp(step);
  slider.dispatchEvent(new Event('input', { bubbles: true }));
  return true;
}

/** Spells in a text field: left and right turn its last letter. Says whether the button had that use. */
function spell(field: HTMLInputElement, button: number): boolean {
  if (button === LEFT || button === RIGHT) respell(field, (text) => turnLetter(text, button === LEFT ? -1 : 1));
  else if (button === ADD) respell(field, addLetter);
  else if (button === ERASE) respell(field, dropLetter);
  else if (button === CONFIRM) field.form?.requestSubmit();
  else return false;
  return true;
}

function press(controls: Controls, button: number): void {
  const { desk } = controls;
  const focused = document.activeElement;
  const { front } = desk;
  const isOnControl = focused instanceof HTMLElement && focused !== front?.frame && front?.frame.contains(focused);
  if (isOnControl && focused instanceof HTMLInputElement && focused.type === 'text' && spell(focused, button)) return;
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
  let untilRepeat = REPEAT_AFTER;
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
    const held = desk.front && [UP, DOWN, LEFT, RIGHT].find((button) => down.has(button) && before.has(button));
    untilRepeat = held ? untilRepeat - seconds : REPEAT_AFTER;
    if (held && untilRepeat <= 0) {
      untilRepeat = REPEAT_EVERY;
      press(controls, held);
    }
    before = down;
  });
}
