import type { Point } from '../art/figure.ts';
import type { Controls } from './controls.ts';
import { STILL } from './steering.ts';

/** By the key's place, so that the four letters form the same cross on every layout. */
const DIRECTIONS: Record<string, Point> = {
  KeyW: { x: 0, y: -1 },
  KeyA: { x: -1, y: 0 },
  KeyS: { x: 0, y: 1 },
  KeyD: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowLeft: { x: -1, y: 0 },
  ArrowDown: { x: 0, y: 1 },
  ArrowRight: { x: 1, y: 0 },
};

const PAGE_PIXELS = 200;
const TYPED_IN = 'textarea, select, [contenteditable], input:not([type=checkbox], [type=button])';
const PRESSED = 'button, a[href], summary, input';

const is = (target: EventTarget | null, selector: string): boolean =>
  target instanceof Element && target.matches(selector);

/** Walks and presses bindings with the keyboard, whenever the player is not typing. */
export function listenToKeyboard(controls: Controls): void {
  const { desk, steering, game } = controls;
  const { signal, element } = game;
  const held = new Set<string>();

  const steer = (): void => {
    const along = (axis: keyof Point): number =>
      Math.sign([...held].reduce((sum, code) => sum + (DIRECTIONS[code] ?? STILL)[axis], 0));
    steering.set('keys', { x: along('x'), y: along('y') });
  };
  const releaseAll = (): void => {
    held.clear();
    steer();
  };

  const press = (event: KeyboardEvent): void => {
    const { target, key, code } = event;
    // On a page with other things on it, the game takes only the keys that nothing else has the focus for.
    const isOurs = target === document.body || (target instanceof Node && element.contains(target));
    if (!isOurs || event.defaultPrevented || event.isComposing) return;
    // macOS sends no key-up for a key that is let go under Command.
    if (event.metaKey) releaseAll();
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    // Typing says nothing of the device, since a phone has keys for that too.
    if (!is(target, TYPED_IN)) controls.use('keyboard');
    if (key === 'Escape' && !event.repeat) controls.back();
    if (is(target, TYPED_IN) || ((key === 'Enter' || key === ' ') && is(target, PRESSED))) return;
    const direction = DIRECTIONS[code];
    if (direction && desk.blocks) {
      desk.focusNext(direction.x + direction.y);
    } else if (direction) {
      held.add(code);
      steer();
    } else if (desk.front && (key === 'PageUp' || key === 'PageDown')) {
      desk.scroll(key === 'PageUp' ? -PAGE_PIXELS : PAGE_PIXELS);
    } else if (!controls.press((binding) => binding.key?.toLowerCase() === key.toLowerCase(), event.repeat)) {
      return;
    }
    event.preventDefault();
  };

  addEventListener('keydown', press, { signal });
  addEventListener('keyup', ({ code }) => held.delete(code) && steer(), { signal, capture: true });
  addEventListener('focusin', ({ target }) => (desk.blocks || is(target, TYPED_IN)) && releaseAll(), { signal });
  // No key-up arrives for a key that is let go while the player is elsewhere.
  for (const leaving of ['blur', 'contextmenu']) addEventListener(leaving, releaseAll, { signal });
  document.addEventListener('visibilitychange', releaseAll, { signal });
}
