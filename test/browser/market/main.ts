// The general panels on a scene with no art at all. A chest, a stall and another player stand within reach.
import { defineScene, defineWanderingTrader, Inventory, itemsConserved, standardPlayer, Transform } from 'runegate';
import { inspect, inventoryPanel, soloSession, startGame, tradePanel } from 'runegate/browser';
import { apple, brick, chest, coin, satchel } from '../../../scenes/test/living.ts';

const stall = defineWanderingTrader('stall', {
  name: 'Stall',
  wares: [{ item: brick, stock: 5, price: [{ item: coin, count: 4 }] }],
  routes: { home: [{ x: 1, y: 0 }] },
});

const scene = defineScene({
  id: 'market',
  player: standardPlayer,
  prefabs: [apple, brick, chest, coin, satchel, stall],
  invariants: { itemsConserved },
  setup(world) {
    world.spawnAt(new URLSearchParams(location.search).get('near') ?? 'chest', { x: 1, y: 0 });
  },
});

const solo = soloSession(scene, { player: 'Ana', seed: 1 });
const { simulation } = solo;
simulation.join('Bo');
simulation.player('Bo').get(Transform).moveTo({ x: -1, y: 0 });
simulation.player('Bo').get(Inventory).make(apple, 1);
simulation.player('Ana').get(Inventory).make(coin, 6);
simulation.player('Ana').get(Inventory).make(satchel, 1);

const game = await startGame(
  { title: 'The market', looks: {}, panels: [inventoryPanel(), tradePanel()] },
  inspect(solo),
);
Object.assign(window, { game, solo });
