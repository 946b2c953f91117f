/** Ticks of faults, and then of calm, in which every transfer must end. */
export const STORM = 1500;
export const CALM = 600;

/** Runs one seed of a scene with bots through a storm of faults and the calm after it. */
export function weather(simulate, scene, seed, options = {}) {
  const sim = simulate(scene, { seed, bots: 4, faults: true, ...options });
  sim.step(STORM);
  sim.stopFaults();
  sim.step(CALM);
  return sim;
}
