import { definePrefab, LanguageDocument, LanguagePrimer, LanguageTeacher, type World } from 'runegate';
import { builtInLanguages } from 'runegate/language';

const scroll = definePrefab('scroll', (entity) => {
  entity.add(LanguageDocument, {
    language: 'liraen',
    title: 'Orders',
    names: ['Mira'],
    pages: ['Burn the granary when Mira rings the bell.', [{ language: 'skarn', text: 'The gate opens at dawn.' }]],
  });
});

const primer = definePrefab('primer', (entity, props: { language: string }) => {
  entity.add(LanguagePrimer, { ...props, levels: 2, words: ['gate'], delay: 0.5 });
  entity.add(LanguageDocument, { ...props, title: 'First words', pages: ['This is a stone. That is a gate.'] });
});

const tutor = definePrefab('tutor', (entity, props: { language: string }) => {
  entity.add(LanguageTeacher, { ...props, lessons: 5 });
});

/** In each world, a scroll in two languages, and a primer and a tutor for one of them. */
export const language = {
  languages: builtInLanguages,
  prefabs: [scroll, primer, tutor],
  setup(world: World): void {
    const taught = { language: world.shard.isMaster ? 'liraen' : 'skarn' };
    world.spawnAt(scroll, { x: -3, y: 1 });
    world.spawnAt(primer, { x: -4, y: 1 }, taught);
    world.spawnAt(tutor, { x: -4, y: 3 }, taught);
  },
};
