// Wren's letter, the stone that first makes sense of it, and the cairns that its postscript tells of.
import {
  announce,
  Component,
  defineItem,
  distance,
  type Entity,
  Inventory,
  LanguageDocument,
  LanguageKnowledge,
  LanguageTeacher,
  makeItem,
  OK,
  type Outcome,
  type Point,
  refuse,
  Transform,
  type World,
} from 'runegate';
import { deep, vale } from '../languages.ts';
import * as texts from '../texts.ts';
import { award, key } from './items.ts';
import { definePlace } from './place.ts';
import { Usable } from './usable.ts';
import { LESSON_DELAY } from './writings.ts';

/** A heap of stones. The one with the tag `hideaway` has a key for everyone who knows to look. */
class Cairn extends Component {
  static readonly id = 'cairn';
  state = { beside: 'pond' as texts.Hideaway };
}

export const cairn = definePlace(
  'cairn',
  { name: 'Cairn', radius: 0.6, uses: [key] },
  (entity, props: { beside: texts.Hideaway }) => {
    entity.add(Cairn, props);
    entity.add(Usable).offer('search', 'Search', (player) => {
      if (!player.get(LanguageKnowledge).knowsWord(deep, 'key')) return refuse('noReason');
      const found = entity.hasTag('hideaway') && !player.get(Inventory).find(key);
      if (found) award(player, key);
      announce(entity, 'searched', { found });
      return found ? OK : refuse('onlyWoodlice');
    });
  },
);

/** The cairn that hides the key. */
export const hideawayIn = (world: World): Entity | undefined => world.query('hideaway')[0];

/** A carried document is always in range, and would stay open all the way across the vale. */
class PutAwayOnWalking extends Component {
  static readonly id = 'put-away-on-walking';

  override awake(): void {
    this.entity.on('documentClosed', () => this.cancel('check'));
    this.entity.on('documentOpened', ({ reader }) => {
      this.cancel('check');
      this.every(0.2, 'check', reader, reader.get(Transform).point);
    });
  }

  check(reader: Entity, openedAt: Point): void {
    const place = reader.find(Transform);
    if (!place) this.cancel('check');
    else if (distance(place, openedAt) > 4) this.entity.get(LanguageDocument).close(reader);
  }
}

export const letter = defineItem('letter', {
  name: 'Letter',
  build(entity) {
    entity.add(LanguageDocument, { language: vale.id, names: texts.names });
    entity.add(PutAwayOnWalking);
  },
});

/** Opens the player's own copy of the letter. There is always another for whoever has none. */
function readLetter(player: Entity): Outcome {
  const inventory = player.get(Inventory);
  let copy = inventory.find(letter);
  if (!copy) {
    const beside = hideawayIn(player.world)?.get(Cairn).state.beside ?? 'pond';
    copy = makeItem(player.world, letter);
    copy.get(LanguageDocument).write(texts.letter(beside));
    inventory.receive(copy);
  }
  return copy.get(LanguageDocument).open(player);
}

const isReadingLetter = (player: Entity): boolean =>
  player.get(Inventory).find(letter)?.get(LanguageDocument).isOpenFor(player) ?? false;

export const lectern = definePlace('lectern', { name: 'Letter', radius: 0.4, uses: [letter] }, (entity) => {
  entity.add(Usable).offer('read', 'Read', readLetter, (player) => !isReadingLetter(player));
});

export const waystone = definePlace('waystone', { name: 'Humming stone', uses: [letter] }, (entity) => {
  const lesson = { language: vale.id, levels: 3, lesson: 'waystone', delay: LESSON_DELAY };
  const teacher = entity.add(LanguageTeacher, { ...lesson, offered: false });
  entity.add(Usable).offer('touch', 'Touch', (player) => {
    teacher.teach(player);
    return readLetter(player);
  });
});
