import { defineLanguage, skarn } from 'runegate/language';

/** The runes of the surface: a built-in language under another name. */
export const vale = defineLanguage({
  ...skarn.definition,
  id: 'vale',
  name: 'Vale runes',
  description: 'Cut by the people who built the gate, and still spoken by the birds and pedlars they left behind.',
  difficulty: 6,
});

/** The speech of the cave. */
export const deep = defineLanguage({
  id: 'deep',
  name: 'Deepsong',
  description: 'Round and slow, like water dripping in the dark. Nothing said in it is said in a hurry.',
  difficulty: 4,
  syllables: [
    ...['o', 'u', 'om', 'um', 'ol', 'ul', 'oo', 'on', 'bo', 'bu', 'ba', 'do', 'du', 'da', 'go', 'gu', 'lo', 'lu'],
    ...['mo', 'mu', 'ma', 'no', 'nu', 'wo', 'wa', 'ho', 'hu', 'bom', 'dum', 'lum', 'mol', 'nol', 'woo', 'loo'],
  ],
});
