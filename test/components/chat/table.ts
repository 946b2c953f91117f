import { simulate, Transform } from 'runegate';
import testScene from '../../../scenes/test/scene.ts';

/** Players at a scene, with a record of every line that each was shown. */
export function seat(names, { scene = testScene, staff = [], ...options } = {}) {
  const shown = [];
  const events = [];
  const sim = simulate(scene, {
    ...options,
    onEvent: (name, data) => (name === 'chatShown' ? shown.push(data) : events.push({ name, data })),
  });
  for (const name of names) sim.join(name, { roles: staff.includes(name) ? ['staff'] : [] });
  sim.step(5);

  /** What each player is shown while `act` runs, as one text. Players who see nothing are left out. */
  function during(act) {
    const start = shown.length;
    act();
    const seen = {};
    for (const { player, text } of shown.slice(start))
      seen[player] = player in seen ? `${seen[player]}\n${text}` : text;
    return seen;
  }

  return {
    sim,
    during,
    /** Types lines at a pace within the limit, and returns what the last one showed. */
    type: (name, ...lines) =>
      lines
        .map((line) =>
          during(() => {
            sim.send(name, { type: 'chat', line });
            sim.step(8);
          }),
        )
        .at(-1),
    place: (name, x, y) => sim.player(name).get(Transform).moveTo({ x, y }),
    travel(name, world) {
      const player = sim.player(name);
      if (!player.world.shard.migrate(player, world).ok) throw new Error(`${name} cannot leave for ${world}.`);
      sim.step(10);
    },
    emitted: (name) => events.filter((event) => event.name === name).map(({ data }) => data),
  };
}
