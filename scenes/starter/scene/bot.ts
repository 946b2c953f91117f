import { defineBot } from 'runegate';

const CLUES = { thirsty: 'water', song: 'sing', itchy: 'tickle' };

/** Plays as a person does: it goes to a flower, looks for a word that it knows, and otherwise guesses. */
export const bot = defineBot({
  every: 30,
  think(view, _memory, random) {
    if (view.own.locomotor?.guided) return;
    const flower = random.pick(view.entities.filter(({ parts }) => parts.wish));
    if (!flower) return;
    const known = Object.entries(CLUES).find(([word]) => flower.parts.wish?.plea.some(({ text }) => text === word));
    return { type: 'interact', target: flower.uid, action: known?.[1] ?? random.pick(Object.values(CLUES)) };
  },
});
