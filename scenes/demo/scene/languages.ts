// Each language lists its common words, so that the story decides what each lesson brings. The first 114 are
// understood at half knowledge and the rest of the list at the next level. Words in no list come last, in any order.
import { defineLanguage, skarn } from 'runegate/language';

const list = (...lines: string[]): string[] => lines.join(' ').split(' ');

/** The words that hold any sentence together. */
const SMALL_WORDS = list(
  'the you i to a and it is of that not in for my me we be have has are was will can do did on at as by with this',
  'he his they them its all one no if but so or up down here there what who which when then now your our from out',
  'an am had been how too could would about some more very yes us she her him just than into also may where why',
  'hello know like get got give well please help any other over off must again',
);

/** The runes of the surface. */
export const vale = defineLanguage({
  id: 'vale',
  name: 'Vale runes',
  description: 'Cut by the people who built the gate, and still spoken by the birds and pedlars they left behind.',
  difficulty: 6,
  script: skarn.definition.script,
  syllables: list(
    'ak al ar ek el en er id il ir ok ol or ul ur yr ba be bo da de do fa fe fi ga ge ha he hi ka ke ko la le li',
    'ma me mi na ne ni ra re ri ru sa se si ta te to tu va ve vi tha the thi thu eth ith ang ing',
  ),
  commonWords: [
    ...SMALL_WORDS,
    ...list('go come came good want see ever old red water gate only way long look need thank says said first next'),
    ...list('friend back'),
    ...list('lost read word words home alone bring teach dinner mend take ask around rest sorry sold eyes heart'),
    ...list(
      'light dark white flower without before waiting trees east talk listen start book young through trade soon',
    ),
  ],
});

/** The speech of the cave. */
export const deep = defineLanguage({
  id: 'deep',
  name: 'Deepsong',
  description: 'Round and slow, like water dripping in the dark. Nothing said in it is said in a hurry.',
  difficulty: 4,
  syllables: list(
    'o u om um ol ul oo on bo bu ba do du da go gu lo lu mo mu ma no nu wo wa ho hu bom dum lum mol nol woo loo',
  ),
  commonWords: [
    ...SMALL_WORDS,
    ...list('never morning before eat little ones shine made once says say after went think big far away look face'),
    ...list('makes go white'),
    ...list('bring teach mistake slowly ring day hot grows fat thin wish falls hurt wet song through under gate'),
  ],
});
