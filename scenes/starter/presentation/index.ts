import { chatPanel, definePresentation, languagesPanel, synth } from 'runegate/browser';
import { COLORS, flower } from './flower.ts';
import { moon } from './moon.ts';
import { robot } from './robot.ts';
import { tally } from './tally.ts';

/** Plucks notes, given in hertz, one after another. */
const tune = (...notes: number[]) =>
  synth({ seconds: notes.length * 0.12 + 1, volume: 0.3 }, () => (time) => {
    const pluck = (hertz: number, age: number) => (age > 0 ? Math.sin(age * hertz * 2 * Math.PI) * 0.002 ** age : 0);
    return notes.reduce((sum, hertz, at) => sum + pluck(hertz, time - at * 0.12) / 2, 0);
  });

const joy = tune(523, 659, 784);
const huff = tune(233, 185);
const fanfare = tune(523, 659, 784, 1047, 784, 1047, 1319, 1568);

export default definePresentation({
  title: 'Moon Garden',
  looks: { player: robot, flower },
  worlds: { moon },
  panels: [tally, languagesPanel(), chatPanel()],
  theme: { paper: '#fff8ee', accent: '#ff9ecb', bookFont: 'system-ui, sans-serif' },
  sight: 17,
  notices: {
    bloomed({ source }, game) {
      game.sound(joy, { at: source });
      game.burst({ count: 30, life: 1, size: 0.25, speed: [1, 3], y: -1.2, color: COLORS, glow: true }, source);
    },
    sulked({ source }, game) {
      game.sound(huff, { at: source });
    },
    fullBloom({ data }, game) {
      game.sound(fanfare);
      game.burst({ count: 300, life: [2, 4], size: 0.35, speed: [2, 8], gravity: 2, color: COLORS }, { x: 0, y: -3 });
      game.toast(data.times === 1 ? 'Full bloom! They can see it from Earth.' : `Full bloom, ${data.times} times now!`);
    },
  },
});
