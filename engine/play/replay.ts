import { unseal } from '../core/saves/envelope.ts';
import type { Scene } from '../core/scene.ts';
import { Bots } from './bots.ts';
import { applyChange } from './debug/change.ts';
import type { Directive, Edit } from './directives.ts';
import { RECORDING_FORMAT, type RecordingBody } from './formats.ts';
import { Simulation, type SimulationOptions } from './simulation.ts';

export interface ReplayOptions extends Pick<SimulationOptions, 'onEvent' | 'onError'> {
  /** Runs after each tick. */
  onTick?(simulation: Simulation, lastTick: number): void;
}

/** A recording's scene id and content. */
export function readRecording(text: string, scene?: string): { scene: string; body: RecordingBody } {
  return unseal<RecordingBody>(RECORDING_FORMAT, text, scene);
}

/** Does again what a recording says was done. */
export function redo(simulation: Simulation, directive: Directive | Edit): void {
  if (directive.do === 'edit') applyChange(Object.values(simulation.worlds), directive.change);
  else simulation.direct(directive);
}

/** Runs a recording to its end. `matches` says whether that came to the hash that was recorded. */
export function replay(
  scene: Scene,
  recording: string,
  { onTick, ...options }: ReplayOptions = {},
): { simulation: Simulation; matches: boolean } {
  const { start, directives, end } = readRecording(recording, scene.id).body;
  const simulation = new Simulation(scene, { ...options, ...start });
  // What the bots did is in the recording.
  simulation.bots = new Bots(simulation.world);
  const runTo = (tick: number): void => {
    while (simulation.tick < tick) {
      simulation.step();
      onTick?.(simulation, end.tick);
    }
  };
  for (const [tick, directive] of directives) {
    runTo(tick);
    redo(simulation, directive);
  }
  runTo(end.tick);
  return { simulation, matches: simulation.hash() === end.hash };
}
