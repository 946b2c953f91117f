// The chat panel on the test scene. The page plays Ana, and the tests speak for Bo.
import '@fontsource/noto-sans-runic/runic-400.css';
import { Chat, localSession, simulate, Transform } from 'runegate';
import { chatHistory, chatPanel, paint, startGame } from 'runegate/browser';
import scene from '../../../scenes/test/scene.ts';

const block = paint({ width: 0.8, height: 1.2 }, (context) => {
  context.fillStyle = '#b5533c';
  context.fillRect(-0.4, -1.2, 0.8, 1.2);
});
const presentation = {
  title: 'The tavern',
  looks: { player: { layers: [block] } },
  panels: [chatPanel()],
  theme: { scriptFont: 'Noto Sans Runic' },
};

const sim = simulate(scene, { seed: 1 });

function seat(name, x) {
  sim.join(name);
  sim.player(name).get(Transform).moveTo({ x, y: 0 });
}

async function start() {
  const game = await startGame(presentation, localSession(sim, 'Ana'));
  Object.assign(window, { game, log: chatHistory(game) });
}

const type = (name, ...lines) => lines.map((line) => sim.send(name, { type: 'chat', line }));
const say = (text) => sim.player('Bo').get(Chat).say(text);
const me = () => sim.player('Ana').get(Transform).point;

seat('Bo', 3);
Object.assign(window, { sim, seat, start, type, say, me });
await start();
