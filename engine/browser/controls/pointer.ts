import type { Point } from '../art/figure.ts';
import { h } from '../page/dom.ts';
import type { Controls } from './controls.ts';
import { STILL } from './steering.ts';

/** In CSS pixels: a press that moves further than `SLOP` is a stick, which is fully pushed at `THROW`. */
const SLOP = 12;
const THROW = 40;

/** A click or tap on the stage picks a place, a drag is a stick under the finger, and the wheel zooms. */
export function listenToPointer(controls: Controls, canvas: HTMLElement, pick: (point: Point) => void): void {
  const { steering, game } = controls;
  const { signal, element } = game;
  const knob = h('div');
  const stick = element.appendChild(h('div', { class: 'rg-stick', hidden: true }, knob));
  let press: (Point & { id: number }) | undefined;

  const release = (): void => {
    press = undefined;
    stick.hidden = true;
    steering.set('pointer', STILL);
  };
  const down = ({ button, pointerId, offsetX, offsetY }: PointerEvent): void => {
    if (button !== 0 || press) return;
    press = { id: pointerId, x: offsetX, y: offsetY };
    canvas.setPointerCapture(pointerId);
  };
  const move = ({ pointerId, offsetX, offsetY }: PointerEvent): void => {
    if (pointerId !== press?.id) return;
    const pulled = { x: offsetX - press.x, y: offsetY - press.y };
    const length = Math.hypot(pulled.x, pulled.y);
    if (stick.hidden && length < SLOP) return;
    const direction = { x: pulled.x / Math.max(THROW, length), y: pulled.y / Math.max(THROW, length) };
    stick.hidden = false;
    stick.style.translate = `${press.x}px ${press.y}px`;
    knob.style.translate = `${direction.x * THROW}px ${direction.y * THROW}px`;
    steering.set('pointer', direction);
  };
  const up = ({ pointerId }: PointerEvent): void => {
    if (pointerId !== press?.id) return;
    if (stick.hidden) pick(press);
    release();
  };
  const zoom = (event: WheelEvent): void => {
    if (event.ctrlKey) return;
    event.preventDefault();
    game.zoom *= Math.exp(-Math.max(-100, Math.min(100, event.deltaY)) / 800);
  };
  const note = ({ pointerType }: PointerEvent): void => controls.use(pointerType === 'touch' ? 'touch' : 'keyboard');
  // A button that kept the focus after a click would take the next Space or Enter from the game.
  const giveBack = ({ detail, target }: MouseEvent): void => {
    const button = target instanceof Element ? target.closest('button') : null;
    if (detail > 0 && button === document.activeElement && !controls.desk.blocks) element.focus();
  };

  canvas.addEventListener('pointerdown', down, { signal });
  canvas.addEventListener('pointermove', move, { signal });
  canvas.addEventListener('pointerup', up, { signal });
  canvas.addEventListener('pointercancel', release, { signal });
  canvas.addEventListener('wheel', zoom, { signal, passive: false });
  element.addEventListener('pointerdown', note, { signal, capture: true });
  element.addEventListener('click', giveBack, { signal });
  addEventListener('blur', release, { signal });
}
