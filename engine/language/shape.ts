import * as z from 'zod/mini';

/** The most entries in any one list of a language. */
export const MOST_ENTRIES = 200_000;

// Each message ends the sentence "<field> is <value>, but must be …".
const text = (most: number) => z.string('text').check(z.maxLength(most, `at most ${most} characters long`));
const word = (most: number) => text(most).check(z.regex(/\S/, 'more than white space'));
const flag = z.boolean('true or false');
const list = <Item extends z.ZodMiniType>(item: Item) =>
  z.array(item, 'a list').check(z.maxLength(MOST_ENTRIES, `at most ${MOST_ENTRIES} entries long`));
const between = (least: number, most: number, message: string) => [z.gte(least, message), z.lte(most, message)];

const LEVELS = 'a whole number from 1 to 1000';
const SHARE = 'a number from 0 to 1';

const rules = z.optional(
  list(z.strictObject({ key: word(64), value: text(256), caseSensitive: z.optional(flag) }, 'a { key, value } pair')),
);

/** The fields of a language and their limits. The published JSON Schema says the same. */
export const languageShape = z.strictObject(
  {
    $schema: z.optional(text(2000)),
    version: z.optional(z.literal(1, '1; a later one needs a newer Runegate')),
    id: word(100),
    name: z.optional(text(200)),
    description: z.optional(text(10_000)),
    difficulty: z.optional(z.int(LEVELS).check(...between(1, 1000, LEVELS))),
    rules: z.optional(
      z.strictObject({ words: rules, clusters: rules, letters: rules }, 'an object of words, clusters and letters'),
    ),
    lexicon: z.optional(list(word(256))),
    syllables: z.optional(list(word(32))),
    order: z.optional(z.enum(['common-first', 'even'], '"common-first" or "even"')),
    commonWords: z.optional(list(word(64))),
    script: z.optional(z.record(word(8), text(32), 'a map from letters to glyphs')),
    related: z.optional(
      z.record(word(100), z.number(SHARE).check(...between(0, 1, SHARE)), 'a map from ids to shares'),
    ),
    formatting: z.optional(
      z.strictObject(
        { prefix: z.optional(text(256)), suffix: z.optional(text(256)), simplify: z.optional(flag) },
        'an object of prefix, suffix and simplify',
      ),
    ),
  },
  'an object with an id',
);
