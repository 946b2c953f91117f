import { checkDefinition, quote } from './check.ts';
import type { LanguageDefinition } from './definition.ts';
import { Dictionary } from './dictionary.ts';

/** A checked language that is ready to use. It never changes, so any number of worlds can share it. */
export interface Language {
  readonly id: string;
  readonly name: string;
  readonly description: string;
  /** The level at which a reader is fluent. */
  readonly difficulty: number;
  /** What it was made from. Spread it to make a variation. */
  readonly definition: Readonly<LanguageDefinition>;
  /** @internal */
  readonly dictionary: Dictionary;
}

/** A definition that is imported from JSON, where the compiler knows `order` only as a string. */
type Imported = Omit<LanguageDefinition, 'order'> & { order?: LanguageDefinition['order'] | (string & {}) };

/** Checks a definition and makes a language of it. A mistake throws an error that names the field and the remedy. */
export function defineLanguage(definition: Imported): Language {
  const id: unknown = definition?.id;
  return makeLanguage(checkDefinition(definition, typeof id === 'string' ? `Language ${quote(id)}` : 'defineLanguage'));
}

/** Makes a language of a definition that has been checked. */
export function makeLanguage(definition: LanguageDefinition): Language {
  const { id, name, description = '', difficulty = 5 } = definition;
  const dictionary = new Dictionary(freeze(definition));
  return Object.freeze({ id, name: name || id, description, difficulty, definition, dictionary });
}

/** The working part of a language. It throws for a plain definition, the likeliest mistake of a new user. */
export function dictionaryOf(language: Language): Dictionary {
  if (language?.dictionary) return language.dictionary;
  throw new TypeError(`Expected a language but got ${quote(language)}. Make one with defineLanguage or readLanguage.`);
}

function freeze<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null) Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}
