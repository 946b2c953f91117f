import type { World } from '../../engine/index.ts';
import type { Language } from '../../engine/language/language.ts';
import { foldCase } from '../../engine/text/fold-case.ts';

declare module '../../engine/core/scene.ts' {
  interface SceneDefinition {
    /** Every language that is spoken or written, so that state can name one by its id. */
    languages?: readonly Language[];
  }
}

/** The languages of a world's scene. */
export function languagesOf(world: World): readonly Language[] {
  return world.scene.languages ?? [];
}

/** The scene's language with this id or name, in any letter case, as a player would type it. */
export function findLanguage(world: World, idOrName: string): Language | undefined {
  const languages = languagesOf(world);
  const exact = languages.find(({ id }) => id === idOrName);
  if (exact) return exact;
  const typed = foldCase(idOrName.trim());
  return languages.find(({ id, name }) => foldCase(id) === typed || foldCase(name) === typed);
}

/** The scene's language that code names. One that the scene does not list is a programmer's mistake. */
export function listedLanguage(world: World, language: Language | string): Language {
  const id = typeof language === 'string' ? language : language.id;
  for (const listed of languagesOf(world)) {
    if (listed.id !== id) continue;
    if (listed.dictionary) return listed;
    throw new Error(`Scene "${world.scene.id}" lists a plain definition of "${id}". Pass it through defineLanguage.`);
  }
  throw new Error(`Scene "${world.scene.id}" has no language "${id}". Add it to the scene's languages.`);
}
