import { defineLanguage } from 'runegate/language';

export const petal = defineLanguage({
  id: 'petal',
  name: 'Petal',
  description: 'What moonflowers speak. It is mostly about themselves.',
  difficulty: 8,
  syllables: 'pi po pu bi bo bu mi mo mu li lo lu fi fo ti to wi woo plip blu oop een'.split(' '),
});
