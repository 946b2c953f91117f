// biome-ignore lint/suspicious/noControlCharactersInRegex: terminal escapes are what this finds
const ESCAPES = /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)/g;
// Direction overrides would let a line reorder the text round it.
const CONTROLS = /(?![\t-\r])[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\ufeff]/gu;
const PILED_MARKS = /(\p{M}{6})\p{M}+/gu;
const INVISIBLE = /^[\s\p{Default_Ignorable_Code_Point}]*$/u;

/**
 * Makes what a player typed safe to show on one line: terminal escapes, control characters and towers of accents go,
 * and each run of white space becomes one space. Joined emoji survive, and markup stays as the text that it is.
 */
export function cleanLine(typed: string): string {
  const line = typed.replace(ESCAPES, '').replace(CONTROLS, '').replace(PILED_MARKS, '$1');
  return INVISIBLE.test(line) ? '' : line.replace(/\s+/g, ' ').trim();
}
