const { raw } = String;

// Scripts that are written without spaces, by block, so that an engine's version of Unicode plays no part.
const HAN = raw`\u3005\u3007\u3400-\u4dbf\u4e00-\u9fff\uf900-\ufaff\u{20000}-\u{3ffff}`;
const HIRAGANA = raw`\u3041-\u3096\u309d-\u309f`;
const KATAKANA = raw`\u30a1-\u30fa\u30fc-\u30ff\u31f0-\u31ff\uff66-\uff9f`;
const THAI_AND_KIN = raw`\u0e01-\u0eff\u1000-\u109f\u1780-\u17ff`;
const UNSPACED = HAN + HIRAGANA + KATAKANA + THAI_AND_KIN;

/** A letter or digit of a script that parts its words with spaces. The letter U+2139 is an emoji. */
export const SPACED = raw`(?![${UNSPACED}\u2139])[\p{L}\p{Nd}]`;

const RUN = raw`${SPACED}(?:${SPACED}|\p{M}){0,255}`;
const APOSTROPHE = raw`['’‘´\x60]`;
const INVISIBLE = raw`[\u00ad\u200b-\u200f\u2060\ufeff]{1,8}`;
const STRAY_SYMBOLS = '[!%^&*?]{0,4}[@#$][!@#$%^&*?]{0,7}';

// Every repeat that can fail is bounded, so that no text takes more than linear time.
const WORD = [
  `${RUN}(?:(?:${APOSTROPHE}|${INVISIBLE}|${STRAY_SYMBOLS})${RUN}){0,64}`,
  raw`[${HAN}]\p{M}{0,4}`,
  raw`[${HIRAGANA}][${HIRAGANA}\u30fc\p{M}]{0,7}`,
  raw`[${KATAKANA}][${KATAKANA}\p{M}]{0,15}`,
  // One written syllable: a leading vowel, a consonant, what sits on or follows it, and a bare closing consonant.
  raw`[เ-ไເ-ໄ]?(?=\p{L})[${THAI_AND_KIN}](?:[\u1039\u17d2]\p{L}|[\p{M}ะาำๅະາຳ]){0,8}(?:[ก-ฮກ-ຮ](?![\p{M}ะาำະາຳ]))?`,
].join('|');

const ADDRESS = raw`(?:[/=#][${UNSPACED}]{1,64}|[^\s<>"“”\]\u3000-\u303f\uff00-\uff65${UNSPACED}]){1,4096}`;
const LINK = [
  raw`(?:[a-zA-Z]{2,16}://|[wW]{3}\.|mailto:)${ADDRESS}`,
  raw`\w[\w.+-]{0,63}@[\w-]{1,63}(?:\.[\w-]{1,63}){1,8}`,
  raw`(?:[a-zA-Z\d][\w-]{0,62}\.){1,4}(?:com|org|net|edu|gov|io|gg|dev)\b(?:[/?#:]${ADDRESS})?`,
].join('|');

const MARKUP = [
  raw`</?#?\w[\w:-]{0,63}(?:\s{0,8}/?>|(?:\s[\w\s:-]{1,128})?=[^<>]{0,4096}>)|<!--[^<>]{0,4096}>`,
  raw`\[(?:/\w{1,32}|\w{1,32}(?: \w{1,32})?=[^\[\]\n]{0,512}|[biusBIUS]|url|img|code|quote|center|wave|shake)\]`,
  raw`&(?:[a-zA-Z]{2,12}|#\w{1,8});`,
  raw`\{(?:[^{}\n]|\{[^{}\n]{0,256}\}){0,256}\}`,
  raw`%(?:\d\$)?(?:\.\d)?[sdif]\b`,
  raw`\x1b\[[\d;]{0,64}m`,
].join('|');

const TOKEN = new RegExp(`${LINK}|(${WORD})|[^]`, 'uy');
const TOKEN_OR_MARKUP = new RegExp(`${MARKUP}|${LINK}|(${WORD})|[^]`, 'uy');
const DIGIT = /\p{Nd}/u;
const ALL_UNSPACED = new RegExp(raw`^[${UNSPACED}\p{M}]+$`, 'u');

/** Whether a word is in a script that is written without spaces. */
export function isUnspaced(word: string): boolean {
  return ALL_UNSPACED.test(word);
}

/**
 * Finds the words of a text, as a flat list of start and end offsets. All else passes through: links, words with
 * digits, emoji, punctuation, white space and, if asked, markup and placeholders.
 */
export function scanWords(text: string, markup: boolean): number[] {
  const token = markup ? TOKEN_OR_MARKUP : TOKEN;
  const bounds: number[] = [];
  let start = 0;
  while (start < text.length) {
    let end = start;
    while (end < text.length && isAsciiLetter(text.charCodeAt(end))) end++;
    // Most words are plain letters before a space or a stop, and need no pattern.
    const next = end - start > 255 ? -1 : pastPlainGap(text, end);
    if (next >= 0) {
      if (end > start) bounds.push(start, end);
      start = next;
      continue;
    }
    start = scanTokens(text, token, start, end, bounds);
  }
  return bounds;
}

/** Reads tokens from `start` until `end` is passed, and returns where the last one stops. */
function scanTokens(text: string, token: RegExp, start: number, end: number, bounds: number[]): number {
  let at = start;
  do {
    token.lastIndex = at;
    const word = token.exec(text)?.[1];
    if (word !== undefined && !DIGIT.test(word)) bounds.push(at, token.lastIndex);
    at = token.lastIndex;
  } while (at < end);
  return at;
}

function isAsciiLetter(code: number): boolean {
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x7a;
}

/** The offset after a gap that cannot belong to a word, link or tag, or -1 if there is none at `at`. */
function pastPlainGap(text: string, at: number): number {
  if (at === text.length) return at;
  const code = text.charCodeAt(at);
  if (code === 0x20 || code === 0x2c || code === 0x0a || code === 0x22) return at + 1;
  const isStop = code === 0x2e || code === 0x21 || code === 0x3f || code === 0x3b || code === 0x3a;
  return isStop && (at + 1 === text.length || text.charCodeAt(at + 1) <= 0x20) ? at + 1 : -1;
}
