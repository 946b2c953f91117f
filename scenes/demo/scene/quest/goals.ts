import {
  type AnyPrefab,
  Character,
  type Entity,
  Health,
  Inventory,
  type ItemPrefab,
  LanguageKnowledge,
} from 'runegate';
import type { Language } from 'runegate/language';
import { deep, vale } from '../languages.ts';
import { hasMoth, willow } from '../things/creatures.ts';
import { arrival, caveStairs, gate, gateSite } from '../things/gates.ts';
import { crystal, flower, heartstone, key, keystone, satchel, stone } from '../things/items.ts';
import { lectern, letter, waystone } from '../things/letter.ts';
import { type Fee, HERONS_FEE, heron, owed, TOADS_FEE, toad } from '../things/tutors.ts';
import { plan, primer, signpost, songbook, songStone, twinStone } from '../things/writings.ts';
import { Deeds } from './deeds.ts';
import { type Errand, fetch, nearest, ring, visit } from './errands.ts';
import { GateNotes } from './gate-notes.ts';

/** One stage of the story. */
export interface Goal {
  id: string;
  text: string;
  /** A goal with a hint is a puzzle: nothing points the way until the player asks. */
  hint?: string;
  done(player: Entity): boolean;
  next(player: Entity): Errand | undefined;
}

type Task = Pick<Goal, 'done' | 'next'>;

const did = (deed: string) => (player: Entity) => player.get(Deeds).has(deed);
const lacking = (player: Entity, item: ItemPrefab) => player.get(GateNotes).lacking(item);

const read = (writing: AnyPrefab): Task => ({
  done: did(`read ${writing.id}`),
  next: (player) => visit(player, writing, 'read'),
});

/** A lesson is over once it is taken, or when it has nothing left to teach. */
const study = (source: AnyPrefab, language: Language, action = 'study'): Task => ({
  done(player) {
    const knowledge = player.get(LanguageKnowledge);
    return knowledge.state.lessons.has(source.id) || knowledge.isFluent(language);
  },
  next: (player) => visit(player, source, action),
});

const feed = (tutor: AnyPrefab, fee: Fee): Task => ({
  done: (player) => owed(player, tutor.id, fee) === 0,
  next: (player) => fetch(player, fee.item, owed(player, tutor.id, fee)) ?? visit(player, tutor, 'give'),
});

const carry = (item: ItemPrefab, count: (player: Entity) => number = () => 1): Task => ({
  done: (player) => player.get(Inventory).count(item) >= count(player),
  next: (player) => fetch(player, item, count(player)),
});

const build = (...materials: ItemPrefab[]): Task => ({
  done: (player) => materials.every((item) => lacking(player, item) === 0),
  next: (player) =>
    materials.map((item) => fetch(player, item, lacking(player, item))).find(Boolean) ??
    visit(player, gateSite, 'build'),
});

function reread(player: Entity): Errand | undefined {
  const target = player.get(Inventory).find(letter);
  return target ? { target, action: 'read' } : visit(player, lectern, 'read');
}

/** The story, in order. Things may be done in any order: a goal that is already met is passed over. */
export const GOALS: readonly Goal[] = [
  { id: 'letter', text: 'Someone has left you a letter. Read it.', done: did('read letter'), next: reread },
  { id: 'waystone', text: 'Not a word of it makes sense. Touch the humming stone.', ...study(waystone, vale, 'touch') },
  { id: 'heron', text: 'The letter sends you to the water. See who is there.', ...read(heron) },
  {
    id: 'berries',
    text: 'The heron wants something. Work out what, and bring it.',
    hint: 'It wants three red berries, from the bushes near the pond.',
    ...feed(heron, HERONS_FEE),
  },
  { id: 'plan', text: 'The broken gate is to the north. Read the slab beside it.', ...read(plan) },
  {
    id: 'primer',
    text: 'The words that matter are missing. Study the old book in the meadow.',
    ...study(primer, vale),
  },
  {
    id: 'stones',
    text: 'Read the slab again, and give the gate the first thing it asks for.',
    hint: 'It asks for six stones, from the rubble in the ruins.',
    ...build(stone),
  },
  {
    id: 'keystone',
    text: 'The slab says who has the next piece. Get it, and set it in the gate.',
    hint: 'The tortoise sells the keystone for three amber, from the pines in the south-east.',
    ...build(keystone),
  },
  { id: 'satchel', text: 'The rest lies underground. Buy a satchel for the journey.', ...carry(satchel) },
  { id: 'signpost', text: 'Find the cave, and read the signpost outside it.', ...read(signpost) },
  {
    id: 'moth',
    text: 'Do as the signpost says before you go down.',
    hint: 'Pick a white flower in the meadow, and offer it to the old willow.',
    done: hasMoth,
    next: (player) => fetch(player, flower) ?? visit(player, willow, 'give'),
  },
  { id: 'twin-stone', text: 'Go down into the cave, and study the stone by the stairs.', ...study(twinStone, deep) },
  { id: 'toad', text: 'Wake the toad, and hear what he has to say.', ...read(toad) },
  {
    id: 'mushrooms',
    text: 'The toad wants something too. Work out what, and bring it.',
    hint: 'He wants two of the glowing mushrooms that grow in his grotto.',
    ...feed(toad, TOADS_FEE),
  },
  { id: 'song', text: 'Find the bells, and read their song.', ...read(songStone) },
  {
    id: 'bells',
    text: 'Ring the four bells in the order of the song.',
    hint: 'Each riddle is something in the sky. Start afresh, and follow the arrow.',
    done: did('rang'),
    next: ring,
  },
  { id: 'songbook', text: 'Something glitters in the east. Study the book that lies there.', ...study(songbook, deep) },
  {
    id: 'crystals',
    text: 'The gate still needs its eyes. Find them.',
    hint: 'Its eyes are three crystals, from the east of the cave.',
    ...carry(crystal, (player) => lacking(player, crystal)),
  },
  {
    id: 'gate',
    text: 'Carry it all up to the vale, and finish the gate.',
    ...build(stone, keystone, crystal, heartstone),
  },
  {
    id: 'postscript',
    text: 'The gate is whole, and locked. Read the letter again.',
    done: did('read postscript'),
    next: reread,
  },
  {
    id: 'key',
    text: 'Wren has told you where the key is. Fetch it.',
    hint: 'It is under one of the four cairns. Follow the arrow.',
    ...carry(key),
  },
  {
    id: 'home',
    text: 'Unlock the gate, and go home.',
    done: (player) => player.get(Character).state.id !== null,
    next: (player) => fetch(player, key) ?? visit(player, gate, 'unlock'),
  },
];

/** Comes before any other goal. */
export const REVIVAL: Goal = {
  id: 'revival',
  text: 'The dark had teeth. Find a portal, and it will wake you.',
  done: (player) => !player.get(Health).dead,
  next: (player) => visit(player, nearest(player, arrival) ? arrival : caveStairs, 'resurrect'),
};

/** Comes after them all. */
export const EPILOGUE: Goal = {
  id: 'epilogue',
  text: 'You are home. Wander as you please.',
  done: () => false,
  next: () => undefined,
};
