import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Simulation } from '../../play/simulation.ts';

export type Scene = Simulation['scene'];

/** What the engine may not import for itself. */
export interface BuiltIns {
  scenes: Readonly<Record<string, () => Promise<{ default: Scene }>>>;
  /** A user's scene is given these for its imports, so that it and the command share one copy of the engine. */
  entryPoints: Readonly<Record<string, () => Promise<object>>>;
}

/** Finds a scene by a built-in name, or by the path of a TypeScript or JavaScript module. */
export type LoadScene = (nameOrPath: string) => Promise<Scene>;

export function sceneLoader({ scenes, entryPoints }: BuiltIns): LoadScene {
  return async (source) => {
    const builtIn = Object.hasOwn(scenes, source) ? scenes[source] : undefined;
    if (builtIn) return (await builtIn()).default;
    if (!statSync(source, { throwIfNoEntry: false })?.isFile()) {
      const names = Object.keys(scenes).join(', ');
      throw new Error(`There is no scene or file named ${JSON.stringify(source)}. Use ${names}, or a module's path.`);
    }
    const scene = await importDefault(source, entryPoints);
    if (scene?.prefabsById) return scene;
    throw new Error(`${source} does not export a scene. End it with: export default defineScene({ … }).`);
  };
}

async function importDefault(path: string, entryPoints: BuiltIns['entryPoints']): Promise<Scene | undefined> {
  const { createJiti } = await import('jiti');
  const modules = await Promise.all(Object.entries(entryPoints).map(async ([name, load]) => [name, await load()]));
  const jiti = createJiti(import.meta.url, { virtualModules: Object.fromEntries(modules), fsCache: false });
  try {
    return await jiti.import<Scene | undefined>(resolve(path), { default: true });
  } catch (error) {
    if (error instanceof Error)
      error.message = `${path} cannot be loaded: ${error.message.replace(/\nRequire stack:[\s\S]*/, '')}`;
    throw error;
  }
}
