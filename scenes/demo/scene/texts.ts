// Everything that is written or said in the demo's languages. Common words are understood first, so each text
// says its business twice: once in plain words that a beginner can piece together, and once in the exact ones.
import { deep, vale } from './languages.ts';
import type { Sign } from './views.ts';

/** Names are the same in every language, and give a newcomer something to hold on to. */
export const names = ['Wren'];

/** What a cairn stands beside. */
export type Hideaway = 'pond' | 'willow' | 'pines' | 'crags';

/** The first thing that a player reads, and the last: its postscript is in the language of the cave. */
export const letter = (hideaway: Hideaway) => ({
  title: 'To the next traveller',
  pages: [
    [
      {
        text:
          'You are not lost. I came here as you did, and I could not read a word.\n' +
          'Go to the water, and be good to the heron. Then mend the gate: it is the only way home. ' +
          'You will not be alone for long.\n\n',
      },
      {
        language: deep.id,
        text:
          `The key is under the cairn by the ${hideaway}. I went through the gate, and I chose wings. ` +
          'Who did you think the moth was?\n',
      },
      { text: '— Wren' },
    ],
  ],
});

export const masonsPlan = {
  language: vale.id,
  title: 'How to mend the gate',
  pages: [
    'First bring 6 stones: they are all around you. Then the keystone, which we sold to the tortoise. We are sorry.\n' +
      'The rest is down in the cave: 3 crystals for its eyes, and a heart. You can not take the heart. ' +
      'You have to ask the bells for it.',
  ],
};

export const masonsPrimer = {
  language: vale.id,
  title: 'A book for young builders',
  pages: ['This is a stone. This is a gate. A gate is a stone that has learnt to let you through.'],
};

export const grammar = {
  language: vale.id,
  title: 'The whole grammar, abridged',
  pages: [
    'Small words carry the big ones, as a tortoise carries his house. Learn the small ones first.\n' +
      'When you know enough to be wrong, guess. When you have guessed, go back and read everything again.',
  ],
};

export const warning = {
  language: vale.id,
  title: 'Before you go down',
  pages: [
    'Do not go down without a light. The dark has teeth.\n' +
      'Take a white flower to the old willow, and a moth will come with you. One of them has been waiting.',
  ],
};

export const heron = {
  asks: {
    language: vale.id,
    title: 'The heron says',
    pages: [
      'You want my words? I want my dinner. Bring me 3 of the red berries, and I will teach you.\n' +
        'And if you ever see my teapot, that old thief of a tortoise has it.',
    ],
  },
  more: 'That is a start. I said 3.',
  thanks: 'Good. Now listen.',
  refuses: 'No, no. That is not what I said.',
};

export const teapotReturned = 'My teapot! For that, I will teach you a little of what they sing down there.';

export const pedlar = {
  greet: [
    'Come and look! All of it is for you.',
    'I have what you need. I also have a teapot.',
    'Bring me amber from the trees in the east, and we can talk.',
  ],
  thanks: ['A good trade. For me.', 'Thank you! Come back soon.'],
  refuse: ['No, I have no room for that.'],
  soldOut: ['All gone! Give me a minute.', 'Nothing left but the shell, and I live in that.'],
};

/** One message in both languages, so that the first teaches the second. */
const welcome = 'You are welcome in the deep. Wake the toad, and he will teach you to sing.';
export const twinStone = {
  language: vale.id,
  title: 'One thing, said twice',
  pages: [[{ text: `${welcome}\n\n` }, { language: deep.id, text: welcome }]],
};

export const toad = {
  asks: {
    language: deep.id,
    title: 'The toad says',
    pages: [
      'Is it morning? It is never morning. I do not teach before I eat.\n' +
        'Bring me 2 mushrooms, the little ones that shine. Not crystals. I made that mistake once.',
    ],
  },
  more: 'One is not 2.',
  thanks: 'Mm. Now say it after me. Slowly.',
  refuses: 'I can not eat that.',
};

export const deepPrimer = {
  language: deep.id,
  title: 'Songs for tadpoles',
  pages: [
    'What is up there, mother? A big fire, and a white face, and small lights, and water that falls. Go to sleep.',
  ],
};

const riddles: Record<Sign, string> = {
  sun: 'the one who is up all day, and too hot to look at',
  moon: 'the one who grows fat, and then thin, and has a white face',
  star: 'the little one, far away, that you wish on at night',
  rain: 'the one who falls and is not hurt, and makes you wet',
};

/** The order of the bells, as four riddles. */
export const song = (order: readonly Sign[]) => ({
  language: deep.id,
  title: 'The song of the bells',
  pages: [order.map((sign, at) => `${at + 1}. Ring for ${riddles[sign]}.`).join('\n')],
});
