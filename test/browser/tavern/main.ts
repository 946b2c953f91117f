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

let sim = simulate(scene, { seed: 1 });
let session;

function seat(name, x) {
  sim.join(name);
  sim.player(name).get(Transform).moveTo({ x, y: 0 });
}

async function start() {
  session = localSession(sim, 'Ana');
  const game = await startGame(presentation, {
    get view() {
      return session.view;
    },
    send: (input) => session.send(input),
    advance: (seconds) => session.advance(seconds),
    positionOf: (uid) => session.positionOf(uid),
  });
  Object.assign(window, { game, log: chatHistory(game) });
}

/** Swaps in another game, in which `act` has happened, as importing a save does. */
function load(act) {
  sim = simulate(scene, { seed: 2 });
  seat('Bo', 3);
  sim.join('Ana');
  act();
  sim.step(2);
  session = localSession(sim, 'Ana');
}

const type = (name, ...lines) => lines.map((line) => sim.send(name, { type: 'chat', line }));
const say = (text) => sim.player('Bo').get(Chat).say(text);
const me = () => sim.player('Ana').get(Transform).point;

seat('Bo', 3);
Object.assign(window, { sim, seat, start, load, type, say, me });
await start();
