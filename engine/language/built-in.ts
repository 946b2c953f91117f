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
      'ight>okh tion>zhug ing>urz ough>ukh str>zgr thr>khr th>kh sh>zh ch>rk ck>kk ng>rg nd>rz nt>zg st>zd wh>dr ' +
        'qu>gr ph>b bl>dar pl>bar cl>kar fl>var gl>gar sl>zar ou>u ea>au ai>ua er>or ly>ru',
    ),
    letters: rules('a>o b>d c>gh d>g e>u f>v g>b i>e j>dz k>t m>n n>m o>a q>kr s>z t>k u>i v>sh w>dr x>sk y>o z>ts'),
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
      'a>ᚨ b>ᛒ c>ᛍ d>ᛞ e>ᛖ f>ᚠ g>ᚷ h>ᚺ i>ᛁ j>ᛃ k>ᚲ l>ᛚ m>ᛗ n>ᚾ o>ᛟ p>ᛈ q>ᛩ r>ᚱ s>ᛊ t>ᛏ u>ᚢ v>ᚹ w>ᚡ x>ᛪ y>ᛇ z>ᛉ th>ᚦ ng>ᛜ',
    ),
  ),
});

/** The languages that come with Runegate. */
export const builtInLanguages: readonly Language[] = [liraen, gorrak, skarn];
