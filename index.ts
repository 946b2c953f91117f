// Emitted types keep only the imports that they name, so a file that just adds to an interface is imported bare.
import './components/chat/commands/emotes.ts';
import './components/chat/commands/game.ts';
import './components/chat/commands/trade.ts';
import './components/chat/names.ts';
import './components/language/events.ts';
import './components/portals/keyhole.ts';

export { Chat } from './components/chat/chat.ts';
export { defineCommand } from './components/chat/define-command.ts';
export { broadcast } from './components/chat/server-lines.ts';
export { Health } from './components/creatures/health.ts';
export { Inspectable } from './components/creatures/inspectable.ts';
export { isLit, Light } from './components/creatures/light.ts';
export { nameOf } from './components/creatures/name-of.ts';
export { Pet } from './components/creatures/pet.ts';
export { PetKeeper } from './components/creatures/pet-keeper.ts';
export { readiness } from './components/creatures/readiness.ts';
export { Sleeper } from './components/creatures/sleeper.ts';
export { Talker } from './components/creatures/talker.ts';
export { type Action, actionsOf } from './components/interaction/actions.ts';
export { Interactor, inReach } from './components/interaction/interactor.ts';
export { Container } from './components/items/container.ts';
export type { Goods, ItemPrefab } from './components/items/goods.ts';
export { Hands } from './components/items/hands.ts';
export { Inventory } from './components/items/inventory.ts';
export { Item, makeItem } from './components/items/item.ts';
export { ItemLedger } from './components/items/item-ledger.ts';
export { itemsConserved } from './components/items/items-conserved.ts';
export { PetBond } from './components/items/pet-bond.ts';
export { ItemSource } from './components/items/source.ts';
export { Journal } from './components/journal/journal.ts';
export { LanguageDocument, type Page } from './components/language/document.ts';
export { LanguageKnowledge } from './components/language/knowledge.ts';
export { meetText, type Passage, textFor } from './components/language/passage.ts';
export { LanguagePrimer } from './components/language/primer.ts';
export { Reading } from './components/language/reading.ts';
export { findLanguage, languagesOf } from './components/language/scene-languages.ts';
export { LanguageTeacher } from './components/language/teacher.ts';
export { Locomotor } from './components/movement/locomotor.ts';
export { isWalkable, Obstacle } from './components/movement/obstacle.ts';
export { ConstructionSite } from './components/portals/construction-site.ts';
export { Keyhole } from './components/portals/keyhole.ts';
export { Portal } from './components/portals/portal.ts';
export { SoundEmitter } from './components/portals/sound-emitter.ts';
export { RouteFollower } from './components/routes/route-follower.ts';
export { Character } from './components/spawning/character.ts';
export { PlayerSpawner } from './components/spawning/player-spawner.ts';
export { Presence } from './components/spawning/presence.ts';
export { spawnLight } from './components/spawning/spawn-light.ts';
export { SpawnPoint } from './components/spawning/spawn-point.ts';
export { WanderingTraderSpawner } from './components/spawning/wandering-trader-spawner.ts';
export { Barterer } from './components/trade/barterer.ts';
export { Customer } from './components/trade/customer.ts';
export { Giver } from './components/trade/giver.ts';
export { Shop, type Ware } from './components/trade/shop.ts';
export { Trader } from './components/trade/trader.ts';
export { WorldMigrator } from './components/travel/world-migrator.ts';
export { Animator } from './engine/behaviour/animator.ts';
export { Brain, type BrainTree, defineBrain } from './engine/behaviour/brain.ts';
export { type BrainNode, type BrainStatus, named } from './engine/behaviour/brain-node.ts';
export { parallel, priority, sequence, whilst } from './engine/behaviour/branches.ts';
export { action, condition, type LongAction, wait } from './engine/behaviour/leaves.ts';
export type { StateDefinition } from './engine/behaviour/state-definition.ts';
export { StateGraph } from './engine/behaviour/state-graph.ts';
export { defineStateGraph, type StateTable } from './engine/behaviour/state-table.ts';
export { arg } from './engine/chat/arguments.ts';
export type {
  Entity,
  EntityView,
  Events,
  FaultRates,
  Input,
  Invariant,
  Migration,
  Notice,
  Notices,
  PrivateViews,
  Random,
  Session,
  Shard,
  View,
  Views,
  Violation,
  World,
} from './engine/index.ts';
export {
  type AnyPrefab,
  announce,
  atan2,
  type Bot,
  Component,
  type ComponentType,
  clamp,
  cos,
  defineBot,
  defineInput,
  definePrefab,
  defineScene,
  direction,
  distance,
  lerp,
  localSession,
  notify,
  OK,
  type Outcome,
  Player,
  type Point,
  type Prefab,
  packed,
  positionOf,
  refuse,
  replay,
  type Scene,
  type SceneDefinition,
  type Simulation,
  type SimulationOptions,
  type System,
  simulate,
  sin,
  TICKS_PER_SECOND,
  Transform,
  teleport,
} from './engine/index.ts';
export type { JournalView } from './engine/play/journal-view.ts';
export type { Skill } from './engine/play/language-view.ts';
export { defineChest, defineItem, defineItemSource } from './prefabs/items.ts';
export { definePet } from './prefabs/pet.ts';
export { standardPlayer } from './prefabs/player.ts';
export { definePortal } from './prefabs/portal.ts';
export { spawnPoint } from './prefabs/spawn-point.ts';
export { defineWanderingTrader } from './prefabs/wandering-trader.ts';
export { chatter, face, follow, leash, wander } from './stategraphs/brains/behaviours.ts';
export { portalGraph } from './stategraphs/portal.ts';
export { walkerGraph } from './stategraphs/walker.ts';
