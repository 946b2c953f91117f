import { defineBot } from 'runegate';

const LINES = ['Well met', '/tell @, Where are you?', '/invite @', '/accept', '/group Over here', '/tip @ 1', '/leave'];

/** Goes up to anything that it sees and does anything that is offered, so that it tries what no script would. */
export const rambler = defineBot({
  every: 15,
  think({ status, own, entities }, _memory, random) {
    if (status !== 'playing' || own.locomotor?.guided) return undefined;
    if (random.chance(0.1)) {
      const other = random.pick(own.chat?.names ?? []) ?? '';
      return { type: 'chat', line: random.pick(LINES)?.replace('@', other) };
    }
    const near = random.pick(own.interactor?.targets ?? []);
    if (near && random.chance(0.6))
      return { type: 'interact', target: near.uid, action: random.pick(near.actions)?.id };
    const ways = entities.filter(({ parts }) => parts['world-migrator']);
    const far = random.pick(random.chance(0.25) ? ways : entities);
    return far && (random.chance(0.8) ? { type: 'interact', target: far.uid } : { type: 'walkTo', x: far.x, y: far.y });
  },
});
