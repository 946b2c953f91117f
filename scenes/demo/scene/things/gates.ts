import { ConstructionSite, definePortal, Inspectable } from 'runegate';
import { crystal, heartstone, keystone, stone } from './items.ts';

const tags = ['place'];

const PLAN = [
  { item: stone, count: 6 },
  { item: keystone, count: 1 },
  { item: crystal, count: 3 },
  { item: heartstone, count: 1 },
];

export const arrival = definePortal('arrival', { kind: 'plain', name: 'The way in', tags });
export const caveMouth = definePortal('cave-mouth', { kind: 'plain', name: 'Cave', tags });
export const caveStairs = definePortal('cave-stairs', { kind: 'plain', name: 'Stairs', tags });

export const gate = definePortal('gate', { kind: 'finished', name: 'Gate', tags, characters: ['fox', 'owl', 'stag'] });

export const gateSite = definePortal('gate-site', {
  kind: 'construction',
  name: 'Broken gate',
  tags,
  plan: PLAN,
  secret: true,
  becomes: gate,
  build(entity) {
    const site = entity.get(ConstructionSite);
    const inspectable = Object.assign(entity.add(Inspectable), { name: 'Broken gate' });
    inspectable.description = () => {
      const given = site.needs.filter((need) => need.given > 0).map(({ name, given }) => `${given} × ${name}`);
      return given.length > 0 ? `So far it has been given ${given.join(', ')}.` : 'It is waiting to be mended.';
    };
  },
});
