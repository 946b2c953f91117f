import { casingOf, withCasing } from './casing.ts';
import { compoundJoiner } from './compounds.ts';
import type { LanguageDefinition } from './definition.ts';
import { blankNames } from './names.ts';
import { compileRules } from './rules.ts';
import { scanWords } from './scan.ts';
import { compileScript } from './script.ts';
import { compileThresholds } from './thresholds.ts';
import { Vocabulary } from './vocabulary.ts';
import { WordCache } from './word-cache.ts';
import { wordKey } from './word-key.ts';

const LONGEST_KEPT_WORD = 48;
const LONGEST_KEPT_TEXT = 4096;

/** What a language makes of one spelling of a word. */
export interface Entry {
  readonly spelling: string;
  readonly key: string;
  readonly threshold: number;
  /** The foreign form, in the case of the spelling, before and after the script. */
  readonly latin: string;
  readonly written: string;
}

/** A language made ready for use. All that it remembers can be worked out again, so it forgets freely. */
export class Dictionary {
  readonly #definition: LanguageDefinition;
  readonly #applyRules: (word: string) => string | undefined;
  readonly #applyScript: ((form: string) => string) | undefined;
  readonly #joinCompounds: (text: string, bounds: number[]) => number[];
  readonly #entries = new WordCache<Entry>();
  #thresholdOf: ((key: string) => number) | undefined;
  #vocabulary: Vocabulary | undefined;
  #lastBlanked = { text: '', names: [] as readonly string[], blanked: '' };

  constructor(definition: LanguageDefinition) {
    const { rules, script, commonWords = [] } = definition;
    this.#definition = definition;
    this.#applyRules = rules ? compileRules(rules) : () => undefined;
    this.#applyScript = script && compileScript(script);
    this.#joinCompounds = compoundJoiner([...commonWords, ...(rules?.words ?? []).map((rule) => rule.key)]);
  }

  /** The start and end offset of each word of a text that can be foreign. */
  findWords(text: string, markup = true, names?: readonly string[]): number[] {
    return this.#joinCompounds(text, scanWords(names?.length ? this.#blank(text, names) : text, markup));
  }

  /** The entry of the word between two offsets of a text. */
  entryAt(text: string, start = 0, end = text.length): Entry {
    return this.#entries.get(text, start, end) ?? this.#addEntry(text.slice(start, end));
  }

  #addEntry(slice: string): Entry {
    // A copy, because a slice keeps alive the whole text that it was cut from.
    const spelling = slice.split('').join('');
    const key = wordKey(spelling);
    const latin = this.#applyRules(spelling) ?? withCasing(this.#generate(key), casingOf(spelling.normalize('NFKC')));
    this.#thresholdOf ??= compileThresholds(this.#definition);
    const entry = {
      spelling,
      key,
      threshold: this.#thresholdOf(key),
      latin,
      written: this.#applyScript?.(latin) ?? latin,
    };
    if (spelling.length <= LONGEST_KEPT_WORD) this.#entries.add(entry);
    return entry;
  }

  #generate(key: string): string {
    this.#vocabulary ??= new Vocabulary(this.#definition);
    return this.#vocabulary.formOf(key);
  }

  /** One line is read to each listener in turn, so its names are looked for once. */
  #blank(text: string, names: readonly string[]): string {
    const last = this.#lastBlanked;
    const sameNames = last.names.length === names.length && last.names.every((name, at) => name === names[at]);
    if (sameNames && last.text === text) return last.blanked;
    const blanked = blankNames(text, names);
    if (text.length <= LONGEST_KEPT_TEXT) this.#lastBlanked = { text, names: [...names], blanked };
    return blanked;
  }
}
