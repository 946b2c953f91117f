import { LanguageDocument, LanguagePrimer } from 'runegate';
import { deep, vale } from '../languages.ts';
import * as texts from '../texts.ts';
import type { Sign } from '../views.ts';
import { definePlace } from './place.ts';

/** Seconds for which a lesson shows its text as it was, before the words turn. */
export const LESSON_DELAY = 1.2;

export const plan = definePlace('plan', { name: 'Carved slab', radius: 0.7 }, (entity) => {
  entity.add(LanguageDocument, texts.masonsPlan);
});

export const signpost = definePlace('signpost', { name: 'Signpost', radius: 0.3 }, (entity) => {
  entity.add(LanguageDocument, texts.warning);
});

export const songStone = definePlace('song-stone', { name: 'Song stone' }, (entity, props: { order: Sign[] }) => {
  entity.add(LanguageDocument, texts.song(props.order));
});

export const primer = definePlace('primer', { name: 'Old book' }, (entity) => {
  entity.add(LanguagePrimer, { language: vale.id, words: ['stone', 'stones'], lesson: 'primer', delay: LESSON_DELAY });
  entity.add(LanguageDocument, texts.masonsPrimer);
});

export const twinStone = definePlace('twin-stone', { name: 'Twin stone', radius: 0.7 }, (entity) => {
  entity.add(LanguagePrimer, { language: deep.id, levels: 2, lesson: 'twin-stone', delay: 2 * LESSON_DELAY });
  entity.add(LanguageDocument, texts.twinStone);
});

export const songbook = definePlace('songbook', { name: 'Damp book' }, (entity) => {
  entity.add(LanguagePrimer, { language: deep.id, lesson: 'songbook', delay: LESSON_DELAY });
  entity.add(LanguageDocument, texts.deepPrimer);
});
