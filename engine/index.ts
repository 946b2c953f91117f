// What a component may use of the engine.
// Emitted types keep only the imports that they name, so a file that just adds to an interface is imported bare.
import './play/behaviour-view.ts';
import './play/chat-view.ts';
import './play/sight.ts';
import './play/viewing.ts';
import './shards/events.ts';
import './shards/worlds.ts';

export { Component, type ComponentType } from './core/component.ts';
export type { Entity } from './core/entity.ts';
export type { Events } from './core/events.ts';
export { atan2, clamp, cos, direction, distance, lerp, type Point, sin } from './core/maths.ts';
export { OK, type Outcome, refuse } from './core/outcome.ts';
export { packed } from './core/packed.ts';
export { Player } from './core/player.ts';
export { type AnyPrefab, definePrefab, type Prefab } from './core/prefab.ts';
export type { Random } from './core/random.ts';
export type { Migration } from './core/saves/migrations.ts';
export { defineScene, type Scene, type SceneDefinition, type System } from './core/scene.ts';
export { TICKS_PER_SECOND } from './core/time.ts';
export { positionOf, Transform, teleport } from './core/transform.ts';
export type { World } from './core/world.ts';
export { type Bot, defineBot } from './play/bots.ts';
export { defineInput } from './play/inputs.ts';
export { localSession } from './play/local-session.ts';
export { announce, notify } from './play/notices.ts';
export { replay } from './play/replay.ts';
export type { Session } from './play/session.ts';
export { type Simulation, type SimulationOptions, simulate } from './play/simulation.ts';
export type { EntityView, Input, Notice, Notices, PrivateViews, View, Views } from './play/view.ts';
export type { Violation } from './play/watchman.ts';
export type { Invariant } from './shards/audit.ts';
export type { FaultRates } from './shards/memory/faults.ts';
export type { Shard } from './shards/shard.ts';
