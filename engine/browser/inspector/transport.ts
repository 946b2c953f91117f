import { h } from '../page/dom.ts';
import { download } from '../page/download.ts';
import type { Inspection } from './inspection.ts';
import type { Page } from './pages.ts';

const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4, 8];

/** Pause, step and speed, the timeline, and the recording. */
export function transport(inspection: Inspection): Page {
  const { channel } = inspection;
  const button = (label: string, onclick: () => void): HTMLButtonElement => h('button', { onclick }, label);
  const pause = button('Pause', () => inspection.togglePause());
  const back = button('Back', () => inspection.seek(channel.span.tick - 1));
  const step = button('Step', () => inspection.step());
  const record = button('Recording', () =>
    download(`${channel.simulation.scene.id}-recording.json`, channel.simulation.recording()),
  );
  const options = SPEEDS.map((value) => h('option', { value, selected: value === 1 }, `${value}×`));
  const onchange = (): void => {
    inspection.speed = Number(speed.value);
  };
  const speed = h('select', { 'aria-label': 'Speed', onchange }, options);
  const oninput = (): void => inspection.seek(timeline.valueAsNumber);
  const timeline = h('input', { type: 'range', 'aria-label': 'Timeline', oninput });
  const clock = h('output', { 'aria-label': 'Tick', 'aria-live': 'off' });
  const hash = h('output', { 'aria-label': 'Hash' });
  const hashBar = h('div', { class: 'rgi-bar' }, h('small', {}, 'Hash'), hash);
  pause.style.width = '5.2em';
  record.style.marginLeft = 'auto';

  let hashed = -1;
  const refresh = (): void => {
    const { revision } = channel;
    const { tick, first, last } = channel.span;
    pause.textContent = inspection.isPaused ? 'Resume' : 'Pause';
    back.disabled = tick <= first;
    Object.assign(timeline, { min: first, max: last, value: inspection.sought ?? tick });
    clock.value = tick === last ? `${tick}` : `${tick} of ${last}`;
    // Hashing reads the whole world, which is too slow to do while it runs.
    if (inspection.isPaused && hashed !== revision) [hash.value, hashed] = [channel.simulation.hash(), revision];
    if (!inspection.isPaused) [hash.value, hashed] = ['pause to see it', -1];
  };
  const bars = [
    [pause, back, step, speed, record],
    [timeline, clock],
  ];
  return [[bars.map((bar) => h('div', { class: 'rgi-bar' }, bar)), hashBar], refresh];
}
