import { defineBot, distance, type Input, type Random, type View } from 'runegate';
import type { Errand } from './views.ts';

const SMALL_TALK = ['Has anyone seen the tortoise?', 'I can nearly read this.', 'Mind the dark.', 'Good day to you!'];

/** Farther off than this, a bot walks on before it tries to use something, which may be out of sight. */
const NEAR = 15;

/** Plays as a hurried player does: it asks for every hint and follows the arrow. Afterwards it roams both worlds. */
export const bot = defineBot({
  every: 30,
  think(view, _memory, random) {
    const { quest, character, locomotor } = view.own;
    if (!quest) return;
    if (character?.choices.length) return { type: 'chooseCharacter', character: random.pick(character.choices) };
    if (quest.ending) return { type: 'playOn' };
    if (quest.canAsk) return { type: 'hint' };
    if (locomotor?.guided) return random.chance(0.01) ? { type: 'chat', line: random.pick(SMALL_TALK) } : undefined;
    return quest.errand ? run(quest.errand, view) : roam(view, random);
  },
});

function run({ uid, action, ware, at }: Errand, view: View): Input | undefined {
  const wares = view.own.customer?.shop?.wares;
  if (ware && wares) {
    const onShelf = wares.findIndex(({ prefab, stock }) => prefab === ware && stock > 0);
    return onShelf < 0 ? undefined : { type: 'buy', ware: onShelf };
  }
  const self = view.entities.find((entity) => entity.uid === view.self);
  if (at && self && distance(self, at) > NEAR) return { type: 'walkTo', x: at.x, y: at.y + 2 };
  const isBare = view.entities.find((entity) => entity.uid === uid)?.parts.source?.left === 0;
  return isBare ? undefined : { type: 'interact', target: uid, action };
}

/** Gathers, shops and crosses between the worlds, at a stroll. */
function roam(view: View, random: Random): Input | undefined {
  const wares = view.own.customer?.shop?.wares;
  if (wares) {
    const ware = wares.findIndex(({ affordable, stock }) => affordable && stock > 0);
    return ware < 0 || random.chance(0.5) ? { type: 'leaveShop' } : { type: 'buy', ware };
  }
  if (view.own.quest?.goal !== 'epilogue' || random.chance(0.7)) return undefined;
  // With its hands full it would only litter.
  const hasRoom = view.own.inventory?.slots.includes(null);
  const sights = view.entities.filter(
    ({ parts }) => parts['world-migrator'] || (hasRoom && (parts.source?.left || parts.shop)),
  );
  const sight = random.pick(sights);
  return sight && { type: 'interact', target: sight.uid };
}
