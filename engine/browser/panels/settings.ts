import type { Binding } from '../game.ts';
import { type Child, h } from '../page/dom.ts';
import { glyphs } from '../page/glyphs.ts';
import type { Panel } from '../page/panel.ts';
import type { Preferences } from '../page/preferences.ts';

const css = `
.rg-settings label { display: flex; align-items: center; justify-content: space-between; gap: 1em; min-height: 2.2em; cursor: pointer }
.rg-settings section + section, .rg-settings label + section { margin-top: 1em }
.rg-controls dl { display: grid; grid-template-columns: auto 1fr; gap: .3em 1em; margin: 0; align-items: baseline }
.rg-controls dt { text-align: right; white-space: nowrap; font-style: italic }
.rg-controls dd { margin: 0 }
.rg-controls kbd + kbd { margin-left: .2em }
.rg:not([data-device=keyboard]) .rg-for-keyboard, .rg:not([data-device=touch]) .rg-for-touch,
.rg:not([data-device=gamepad]) .rg-for-gamepad { display: none }
`;

/** The window for sound and motion, which other panels add sections to. */
export function settingsPanel(preferences: Preferences): Panel {
  const toggle = (label: string, name: 'muted' | 'reducedMotion' | 'latin'): HTMLElement => {
    const oninput = (): void => preferences.set({ [name]: input.checked });
    const input = h('input', { type: 'checkbox', role: 'switch', oninput });
    preferences.onChange(() => {
      input.checked = preferences.values[name] ?? preferences.reducedMotion;
    });
    return h('label', {}, label, input);
  };
  return {
    id: 'settings',
    title: 'Settings',
    place: 'window',
    menu: { icon: glyphs.sliders },
    pauses: true,
    css,
    mount(element) {
      const oninput = (): void => preferences.set({ volume: volume.valueAsNumber });
      const volume = h('input', {
        type: 'range',
        min: 0,
        max: 1,
        step: 0.05,
        value: preferences.values.volume,
        oninput,
      });
      element.prepend(
        h('label', {}, 'Volume', volume),
        toggle('Mute', 'muted'),
        toggle('Reduce motion', 'reducedMotion'),
        toggle('Spell foreign scripts in Latin letters', 'latin'),
      );
    },
  };
}

/** The gamepad's buttons that are left for a game to bind, by their number in the standard layout. */
const FREE_BUTTONS: Readonly<Record<number, string>> = { 6: 'LT', 7: 'RT', 8: 'Back', 10: 'L3', 11: 'R3' };

const keys = (...names: string[]): Child => names.map((name) => h('kbd', {}, name));

function list(device: string, rows: (readonly [how: Child, what: Child])[]): HTMLElement {
  const entries = rows.map(([how, what]) => [h('dt', {}, how), h('dd', {}, what)]);
  return h('dl', { class: `rg-for-${device}` }, entries);
}

/** The section of the settings that lists the controls of the device in use. It must mount last, to see every binding. */
export function controlsPanel(bindings: readonly Binding[]): Panel {
  return {
    id: 'controls',
    title: 'Controls',
    place: 'settings',
    mount(element) {
      const named = (key: string): string => (key.length === 1 ? key.toUpperCase() : key);
      const bound = bindings.flatMap(({ key, label }) => (key && label ? [[keys(named(key)), label] as const] : []));
      const onPad = bindings.flatMap(({ button = -1, label }) => {
        const name = FREE_BUTTONS[button];
        return name && label ? [[keys(name), label] as const] : [];
      });
      element.append(
        list('keyboard', [
          [keys('W', 'A', 'S', 'D'), 'Walk; or use the arrows, or click'],
          ...bound,
          [keys('Esc'), 'Close, or open the settings'],
        ]),
        list('touch', [
          ['Tap', 'Walk there, or use a thing'],
          ['Drag', 'Steer'],
        ]),
        list('gamepad', [
          ['Left stick', 'Walk'],
          [keys('A', 'X', 'Y'), 'Use what is near'],
          ...onPad,
          [keys('B'), 'Close'],
          [keys('LB', 'RB'), 'Leaf through the menu'],
          ['Cross', 'Move through a panel'],
          ['Right stick', 'Scroll'],
        ]),
      );
    },
  };
}
