// The demo as a player sees it, with the demo's bot at the controls. `?from=GOAL` skips ahead to one of its goals.
import { localSession, simulate } from 'runegate';
import { startGame } from 'runegate/browser';
import presentation from '../../../scenes/demo/presentation/index.ts';
import demo from '../../../scenes/demo/scene/index.ts';

const goal = new URLSearchParams(location.search).get('from');
const sim = simulate(demo, { seed: 1, bots: 1 });
while (sim.viewFor('Bot 1').own.quest?.goal !== goal) {
  if (sim.tick > 20_000) throw new Error(`The bot never came to the goal "${goal}".`);
  sim.step(3);
}
window.game = await startGame(presentation, localSession(sim, 'Bot 1'));
