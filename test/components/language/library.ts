import {
  definePrefab,
  defineScene,
  Interactor,
  LanguageDocument,
  LanguageKnowledge,
  LanguagePrimer,
  LanguageTeacher,
  simulate,
  Transform,
} from 'runegate';
import { defineLanguage, liraen, skarn } from 'runegate/language';

export const north = defineLanguage({ id: 'north', syllables: ['ka', 'ru', 'tek'], related: { south: 0.5 } });
export const south = defineLanguage({ id: 'south', syllables: ['lo', 'mi', 'sae'], related: { north: 0.5 } });

export const ORDERS = 'Burn the granary when the bell rings, and you will be paid at the old mill.';

const scholar = definePrefab('scholar', (entity) => {
  entity.add(Transform);
  entity.add(Interactor);
  entity.add(LanguageKnowledge);
});
export const scroll = definePrefab('scroll', (entity, props) => {
  entity.add(LanguageDocument, { language: 'liraen', title: 'Secret orders', pages: [ORDERS], ...props });
});
export const primer = definePrefab('primer', (entity, props) => {
  entity.add(LanguagePrimer, { language: 'liraen', ...props });
});
export const schoolbook = primer.extend('schoolbook', (entity) => {
  entity.add(LanguageDocument, { language: 'liraen', pages: [ORDERS] });
});
export const teacher = definePrefab('teacher', (entity, props) => {
  entity.add(LanguageTeacher, { language: 'liraen', ...props });
});

export const library = defineScene({
  id: 'library',
  player: scholar,
  prefabs: [scroll, primer, schoolbook, teacher],
  languages: [liraen, skarn, north, south],
});

export const plain = (spans) => spans.map((span) => span.text).join('');

/** Ana and Bo in an empty library, and the ways in which Ana uses it. */
export function visit() {
  const sim = simulate(library, { seed: 1 });
  sim.join('Ana');
  sim.join('Bo');
  sim.step();
  const ana = sim.player('Ana');
  return {
    sim,
    ana,
    knowledge: ana.get(LanguageKnowledge),
    place: (prefab, props = {}) => sim.world.spawnAt(prefab, ana.get(Transform).point, props),
    use(entity, action, name = 'Ana') {
      sim.send(name, { type: 'interact', target: entity.uid, action });
      sim.step();
    },
    close() {
      sim.send('Ana', { type: 'closeDocument' });
      sim.step();
    },
    page: (name = 'Ana') => plain(sim.viewFor(name).own.reading.pages[0]),
    noticed: (name) => sim.viewFor('Ana').events.flatMap((event) => (event.name === name ? [event.data] : [])),
  };
}
