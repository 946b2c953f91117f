// A small game of a user's own, with an image file and a sound file. It hands the tests what they observe.
import '@fontsource/noto-sans-runic/runic-400.css';
import { Howler } from 'howler';
import {
  definePresentation,
  image,
  inspect,
  languagesPanel,
  paint,
  scrollPanel,
  soloSession,
  soundFile,
  startGame,
} from 'runegate/browser';
import scene from './scene.ts';

const block = (color) =>
  paint({ width: 0.8, height: 0.8 }, (context) => {
    context.fillStyle = color;
    context.fillRect(-0.4, -0.8, 0.8, 0.8);
  });
const lamp = image('./lamp.svg', { width: 1, height: 1, frames: 2, seconds: 0.2, loop: false });
const darkLamp = block('#0000ff');
const hum = soundFile('./hum.wav', { range: 10 });
const sparks = { count: 20, life: 0.5, speed: 1 };

const presentation = definePresentation({
  title: 'The cellar',
  looks: {
    reader: { layers: [block('#ff0000')] },
    scroll: { layers: [block('#ffffff')] },
    primer: { layers: [block('#ff00ff')] },
    lamp: ({ parts }) =>
      parts.lamp.lit ? { layers: [lamp], sound: hum, particles: [sparks] } : { layers: [darkLamp] },
  },
  worlds: {
    cellar: {
      ground(context, { x, y, width, height }) {
        context.fillStyle = '#008000';
        context.fillRect(x, y, width, height);
      },
    },
  },
  panels: [scrollPanel(), languagesPanel()],
  theme: { scriptFont: 'Noto Sans Runic' },
  preload: [lamp, hum],
});

const renderer = new URLSearchParams(location.search).get('renderer') ?? undefined;

async function start(options = {}) {
  const solo = soloSession(scene, { seed: 1 });
  const game = await startGame(presentation, import.meta.env.DEV ? inspect(solo) : solo, { renderer, ...options });
  return Object.assign(window, { game, solo });
}

let analyser;

/** The peak of the signal that is on its way to the speakers. */
function loudness() {
  if (!analyser) {
    analyser = new AnalyserNode(Howler.ctx, { fftSize: 8192 });
    Howler.masterGain.connect(analyser);
  }
  const samples = new Float32Array(analyser.fftSize);
  analyser.getFloatTimeDomainData(samples);
  return Math.max(...samples.map(Math.abs));
}

const self = () => window.game.view.entities.find(({ uid }) => uid === window.game.view.self);
const find = (prefab) => window.game.view.entities.find((entity) => entity.prefab === prefab);

Object.assign(window, { Howler, start, loudness, me: self, find, hum, block });
await start();
dispatchEvent(new Event('started'));
