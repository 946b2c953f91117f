export { defineChest, defineItem, defineSource } from './items.ts';
export { definePet } from './pet.ts';
export { standardPlayer } from './player.ts';
export { definePortal } from './portal.ts';
export { spawnPoint } from './spawn-point.ts';
export { defineWanderingTrader } from './wandering-trader.ts';
