// The two who teach for their dinner.
import {
  type Action,
  Component,
  type Entity,
  type ItemPrefab,
  LanguageDocument,
  LanguageKnowledge,
  LanguageTeacher,
  Player,
  Sleeper,
  Talker,
  Trader,
  Transform,
} from 'runegate';
import { deep } from '../languages.ts';
import { Deeds } from '../quest/deeds.ts';
import * as texts from '../texts.ts';
import { berry, mushroom, teapot } from './items.ts';
import { definePlace } from './place.ts';
import { LESSON_DELAY } from './writings.ts';

/** What a tutor eats, and how much of it pays for a lesson. */
export interface Fee {
  item: ItemPrefab;
  count: number;
}

export const HERONS_FEE: Fee = { item: berry, count: 3 };
export const TOADS_FEE: Fee = { item: mushroom, count: 2 };

/** How much of its fee a player has yet to pay the tutor with this id. */
export const owed = (player: Entity, tutor: string, fee: Fee): number =>
  Math.max(0, fee.count - player.get(Deeds).count(`fed ${tutor}`));

/** What a tutor says, shown as a page so that it can be puzzled over. */
class Request extends LanguageDocument {
  override actions(actor: Entity): Action[] {
    if (this.entity.find(Sleeper)?.asleep) return [];
    return super.actions(actor).map((action) => ({ ...action, label: 'Talk' }));
  }
}

function makeTutor(entity: Entity, fee: Fee, { asks, ...lines }: typeof texts.toad): void {
  const { language } = asks;
  const trader = entity.add(Trader, { acceptsStacks: true });
  const speech = entity.add(Request, asks);
  const teacher = entity.add(LanguageTeacher, { language, lesson: entity.prefab, delay: LESSON_DELAY, offered: false });
  const talker = entity.add(Talker, { language });

  // Only someone who has heard the request can meet it, or the prompt to give would answer the riddle.
  trader.wants = (item, giver) =>
    item.is(fee.item) && giver.get(Deeds).has(`read ${entity.prefab}`) && owed(giver, entity.prefab, fee);
  trader.onRefuse = () => talker.say(lines.refuses);
  trader.onAccept = (giver, _item, count) => {
    giver.get(Deeds).add(`fed ${entity.prefab}`, count);
    if (owed(giver, entity.prefab, fee) > 0) return talker.say(lines.more);
    talker.say(lines.thanks);
    speech.open(giver);
    teacher.teach(giver);
  };
}

export const heron = definePlace('heron', { name: 'Heron' }, (entity) => {
  makeTutor(entity, HERONS_FEE, texts.heron);
  const trader = entity.get(Trader);
  const { wants, onAccept } = trader;
  trader.wants = (item, giver, count) =>
    item.is(teapot) ? !giver.get(Deeds).has('returned teapot') : (wants?.(item, giver, count) ?? false);
  trader.onAccept = (giver, item, count) => {
    if (!item.is(teapot)) return onAccept?.(giver, item, count);
    giver.get(Deeds).add('returned teapot');
    entity.get(Talker).say(texts.teapotReturned);
    giver.get(LanguageKnowledge).learn(deep);
  };
});

/** Nods off whenever nobody is near. */
class Drowsy extends Component {
  static readonly id = 'drowsy';
  static readonly requires = [Sleeper];

  override start(): void {
    this.nod();
    this.every(20, 'nod');
  }

  nod(): void {
    if (!this.world.nearest(this.entity.get(Transform), 6, Player)) this.entity.get(Sleeper).sleep();
  }
}

export const toad = definePlace('toad', { name: 'Toad', radius: 0.9 }, (entity) => {
  entity.add(Drowsy);
  makeTutor(entity, TOADS_FEE, texts.toad);
});
