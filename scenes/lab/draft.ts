import { defineLanguage, type Language, type Rule } from 'runegate/language';
import * as z from 'zod/mini';

const rows = z.array(z.object({ key: z.string(), value: z.string(), caseSensitive: z.optional(z.boolean()) }));
const list = z.array(z.string());

/** A language as it stands in the editor. Unlike a definition, it may be half typed. */
export const draftShape = z.object({
  id: z.string(),
  name: z.string(),
  description: z.string(),
  difficulty: z.string(),
  order: z.enum(['common-first', 'even']),
  prefix: z.string(),
  suffix: z.string(),
  simplify: z.boolean(),
  words: rows,
  clusters: rows,
  letters: rows,
  script: rows,
  related: rows,
  lexicon: list,
  syllables: list,
  commonWords: list,
});

export type Draft = z.infer<typeof draftShape>;

/** Why a draft is no language yet, and the rows at fault. */
export interface Mistake {
  message: string;
  rows: Rule[];
}

export function toDraft({ id, description, difficulty, definition }: Language): Draft {
  const { name = '', order = 'common-first', rules = {}, formatting = {} } = definition;
  const copy = (entries: readonly Rule[] = []) => entries.map((entry) => ({ ...entry }));
  const toRows = (record: object = {}) => Object.entries(record).map(([key, value]) => ({ key, value: `${value}` }));
  return {
    id,
    name,
    description,
    difficulty: `${difficulty}`,
    order,
    prefix: formatting.prefix ?? '',
    suffix: formatting.suffix ?? '',
    simplify: formatting.simplify ?? false,
    words: copy(rules.words),
    clusters: copy(rules.clusters),
    letters: copy(rules.letters),
    script: toRows(definition.script),
    related: toRows(definition.related),
    lexicon: [...(definition.lexicon ?? [])],
    syllables: [...(definition.syllables ?? [])],
    commonWords: [...(definition.commonWords ?? [])],
  };
}

/** The language that a draft describes, or what is wrong with it. */
export function compile(draft: Draft): Language | Mistake {
  const { id, name, description, order, prefix, suffix, simplify, lexicon, syllables, commonWords } = draft;
  const rules = { words: keyed(draft.words), clusters: keyed(draft.clusters), letters: keyed(draft.letters) };
  try {
    return defineLanguage({
      id,
      ...withoutEmpties({
        name,
        description,
        difficulty: Number(draft.difficulty),
        order,
        rules: withoutEmpties(rules),
        lexicon,
        syllables,
        commonWords,
        script: Object.fromEntries(keyed(draft.script).map(({ key, value }) => [key.trim(), value])),
        related: Object.fromEntries(keyed(draft.related).map(({ key, value }) => [key.trim(), Number(value)])),
        formatting: withoutEmpties({ prefix, suffix, simplify }),
      }),
    });
  } catch (error) {
    return pointAtRows((error as Error).message, rules);
  }
}

/** A row with no key is one that the author has yet to fill in. */
function keyed(entries: Rule[]): Rule[] {
  return entries.filter(({ key }) => key.trim() !== '');
}

/** An exported file holds only what its author set. */
function withoutEmpties<Fields extends object>(fields: Fields): Partial<Fields> {
  const isSet = (value: unknown) =>
    typeof value === 'object' && value ? Object.keys(value).length > 0 : value !== '' && value !== false;
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => isSet(value))) as Partial<Fields>;
}

/** The checker names a rule as code would. Here its row is marked instead. */
function pointAtRows(message: string, rules: Record<string, Rule[]>): Mistake {
  const found: Rule[] = [];
  const cause = message.replace(/^Language ".*?": /, '').replace(/rules\.(\w+)s\[(\d+)\]\.?/g, (path, kind, index) => {
    found.push(...(rules[`${kind}s`]?.slice(Number(index), Number(index) + 1) ?? []));
    return `${found.length > 1 ? 'another' : 'a'} ${kind} rule${path.endsWith('.') ? '’s ' : ''}`;
  });
  return { message: cause.charAt(0).toUpperCase() + cause.slice(1), rows: found };
}
