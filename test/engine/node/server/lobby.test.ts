import { simulate } from 'runegate';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Lobby } from '../../../../engine/node/server/lobby.ts';
import scene from '../../../../scenes/test/scene.ts';

/** How many frames each of ten players gets in 60 ticks, by a clock that only frames and ticks move. */
async function framesWhen({ tickMs, frameMs }) {
  let clock = 0;
  const stopped = vi.spyOn(performance, 'now').mockImplementation(() => clock);
  onTestFinished(() => stopped.mockRestore());
  const sim = simulate(scene);
  const step = () => {
    sim.step();
    clock += tickMs;
  };
  const accounts = { read: async () => undefined, create: async () => true };
  const lobby = new Lobby({ seats: sim.seats, accounts, step }, { info() {} }, expect.unreachable);

  const frames = Array(10).fill(0);
  for (const at of frames.keys()) {
    const send = (message) => {
      if (message.type === 'welcome') return;
      frames[at]++;
      clock += frameMs;
    };
    await lobby.onHello({ send }, { name: `Player ${at}` });
  }
  for (let tick = 0; tick < 60; tick++) lobby.step();
  return frames;
}

test.each([
  ['there is time to spare', { tickMs: 1, frameMs: 1 }, 30, 30],
  ['only two frames fit in a tick', { tickMs: 1, frameMs: 11 }, 11, 12],
  ['the world leaves no time at all', { tickMs: 40, frameMs: 1 }, 4, 4],
])('frames are shared out evenly when %s', async (_, costs, fewest, most) => {
  const frames = await framesWhen(costs);
  expect([Math.min(...frames), Math.max(...frames)]).toEqual([fewest, most]);
});
