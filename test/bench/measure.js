/** The middle of some numbers. */
export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/**
 * Times some pieces of work in turn, again and again, so that a busy moment on the machine costs them all alike.
 * Returns the median of each in milliseconds, under the same names.
 */
export function race(works, { warmUp = 5, rounds = 21 } = {}) {
  const times = Object.keys(works).map(() => []);
  for (let round = -warmUp; round < rounds; round++) {
    for (const [at, work] of Object.values(works).entries()) {
      const start = performance.now();
      work();
      if (round >= 0) times[at].push(performance.now() - start);
    }
  }
  return Object.fromEntries(Object.keys(works).map((name, at) => [name, median(times[at])]));
}

/** How many bytes stay in use while the result of `make` is held. */
export function retained(make) {
  const used = () => {
    globalThis.gc();
    globalThis.gc();
    const { heapUsed, arrayBuffers } = process.memoryUsage();
    return heapUsed + arrayBuffers;
  };
  const before = used();
  const held = make();
  return { bytes: used() - before, held };
}

// A row's `peer` is the figure that ours is divided by: a library's, a budget, or our own at a smaller size.

/** A row that is met when ours is at most `target` times the peer's figure. */
export function atMost(target, { name, unit, ours, peer, against, note }) {
  return {
    name,
    ours,
    peer,
    ratio: ours / peer,
    target: `at most ${target}× ${against}`,
    met: ours / peer <= target,
    unit,
    note,
  };
}

/** A row that is met when ours is at least `target` times the peer's figure. */
export function atLeast(target, { name, unit, ours, peer, against, note }) {
  return {
    name,
    ours,
    peer,
    ratio: ours / peer,
    target: `at least ${target}× ${against}`,
    met: ours / peer >= target,
    unit,
    note,
  };
}
