import type { Rule } from './definition.ts';
import { defineLanguage, type Language } from './language.ts';

// Players keep notes on these languages, so a released entry never changes.

const list = (words: string): string[] => words.split(' ');
const pairs = (entries: string): [string, string][] =>
  list(entries).map((entry) => [entry.slice(0, entry.indexOf('>')), entry.slice(entry.indexOf('>') + 1)]);
const rules = (entries: string): Rule[] => pairs(entries).map(([key, value]) => ({ key, value }));

/** A soft language of open syllables. */
export const liraen: Language = defineLanguage({
  id: 'liraen',
  name: 'Liraen',
  description: 'The speech of the river people: all vowels and breath, and half of it sung.',
  difficulty: 5,
  syllables: list(
    'la le li lo lu lae lia na ne ni no nae nua ma me mi mae ra re ri rae ria sa se si sae sio ' +
      'tha the thi va ve vi vae ya ye yo fe fi wi el il ien len lin mir nel ril sil wen',
  ),
});

/** A guttural language of rules. It keeps the shape of each word, so a patient player can break it like a cipher. */
export const gorrak: Language = defineLanguage({
  id: 'gorrak',
  name: 'Gorrak',
  description: 'The growl of the quarry clans, made to carry over hammers.',
  difficulty: 5,
  rules: {
    words: rules('the>gor a>uk an>ukh i>zog you>dru and>ag of>ob to>zu is>ur in>og it>uz no>nakh yes>hurr'),
    clusters: rules(
      'ight>okh tion>zhug ing>urz ough>okh str>gr thr>khr th>kh sh>zh ch>gh ck>kk ng>rg nd>rz nt>rk st>zg ll>rr ' +
        'wh>dr qu>gr ph>b ee>uu oo>aa ea>o ou>a ai>u ie>au er>ok ed>ud ly>ru',
    ),
    letters: rules(
      'a>o b>d c>k d>g e>u f>v g>b h>h i>a j>zh k>t l>r m>n n>m o>u p>b q>k r>r s>z t>k u>o v>d w>dr x>zg y>a z>sh',
    ),
  },
  syllables: list('gor rak dru zug mok urz kha bog gra dum zor ukh bar nog hru tak'),
});

/** A clipped, hard language that is written in runes. */
export const skarn: Language = defineLanguage({
  id: 'skarn',
  name: 'Skarn',
  description: 'The tongue of the gate builders. Nobody living speaks it, and it is cut into every old stone.',
  difficulty: 5,
  lexicon: list('ek ei ja ut af om ir ys eth hin tha vel skal heim thurn fjeld ysk eild stavnir hjalmeth thyrnvald'),
  syllables: list(
    'ald ask eld ing isk orm ulf yr bry dal dre fen fja hal hei hyl jor kel kve lyn nid ryn sel ske sta sten sva ' +
      'thal thi thyr tor tve ty val ver vin',
  ),
  script: Object.fromEntries(
    pairs(
      'a>ᚨ b>ᛒ c>ᛍ d>ᛞ e>ᛖ f>ᚠ g>ᚷ h>ᚺ i>ᛁ j>ᛃ k>ᚲ l>ᛚ m>ᛗ n>ᚾ o>ᛟ p>ᛈ q>ᛩ r>ᚱ s>ᛊ t>ᛏ u>ᚢ v>ᚡ w>ᚹ x>ᛪ y>ᛇ z>ᛉ th>ᚦ ng>ᛜ',
    ),
  ),
});

/** The languages that come with Runegate. */
export const builtInLanguages: readonly Language[] = [liraen, gorrak, skarn];
