import { definePrefab, Obstacle } from 'runegate';

const solid = (id: string, radius: number) => definePrefab(id, (entity) => void entity.add(Obstacle, { radius }));

export const oak = solid('oak', 0.45);
export const cherry = solid('cherry', 0.45);
export const birch = solid('birch', 0.35);
export const pine = solid('pine', 0.45);
export const boulder = solid('boulder', 0.75);
export const column = solid('column', 0.5);
export const pillar = solid('pillar', 1.5);
export const stalagmite = solid('stalagmite', 0.5);
export const brazier = solid('brazier', 0.4);

/** Keeps walkers out of a pond, which the ground itself shows. */
export const water = definePrefab('water', (entity, props: { radius: number }) => void entity.add(Obstacle, props));
