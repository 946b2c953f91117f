import { Chat } from '../components/chat/chat.ts';
import { Health } from '../components/creatures/health.ts';
import { Light } from '../components/creatures/light.ts';
import { PetKeeper } from '../components/creatures/pet-keeper.ts';
import { Sleeper } from '../components/creatures/sleeper.ts';
import { Interactor } from '../components/interaction/interactor.ts';
import { Hands } from '../components/items/hands.ts';
import { Inventory } from '../components/items/inventory.ts';
import { ItemLedger } from '../components/items/item-ledger.ts';
import { LanguageKnowledge } from '../components/language/knowledge.ts';
import { Locomotor } from '../components/movement/locomotor.ts';
import { Character } from '../components/spawning/character.ts';
import { PlayerSpawner } from '../components/spawning/player-spawner.ts';
import { Presence } from '../components/spawning/presence.ts';
import { spawnLight } from '../components/spawning/spawn-light.ts';
import { Barterer } from '../components/trade/barterer.ts';
import { Customer } from '../components/trade/customer.ts';
import { Giver } from '../components/trade/giver.ts';
import { Trader } from '../components/trade/trader.ts';
import { definePrefab } from '../engine/index.ts';

/** A player who can do all that the framework offers. Extend it to add to it, or to change or remove a part. */
export const standardPlayer = definePrefab(
  'player',
  (entity) => {
    entity.add(Locomotor);
    entity.add(Interactor);
    entity.add(LanguageKnowledge);
    entity.add(Health);
    entity.add(Sleeper);
    entity.add(Light, { on: false });
    entity.add(Presence);
    entity.add(Character);
    entity.add(Inventory);
    entity.add(Hands);
    entity.add(Giver);
    entity.add(Trader, { keeps: true, acceptsStacks: true }).prompt = null;
    entity.add(Customer);
    entity.add(Barterer);
    entity.add(PetKeeper);
    entity.add(Chat);
  },
  { uses: [PlayerSpawner, spawnLight, ItemLedger, Chat] },
);
