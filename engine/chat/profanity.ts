import { type Edit, searchKey } from './search.ts';

const ENGLISH = `arse arses arsehole arseholes ass asses asshole assholes bastard bastards bitch bitches bitching blowjob
blowjobs bollocks bullshit cock cocks cocksucker cocksuckers cunt cunts dickhead dickheads dumbass fag faggot faggots
fags fuck fucked fucker fuckers fuckin fucking fucks fuckwit horseshit kike kikes motherfucker motherfuckers
motherfucking nigga niggas nigger niggers piss pissed pissing pussy retard retarded retards shit shite shithead
shitheads shits shitting shitty slut sluts tits titties twat twats wank wanker wankers wanking whore whores`;

/** The words that the profanity filter masks until a player says otherwise. */
export const PROFANITY: ReadonlySet<string> = new Set(ENGLISH.split(/\s/));

const LETTER = String.raw`[\p{L}\p{N}][\p{L}\p{N}\p{M}\p{Default_Ignorable_Code_Point}]*`;
// An apostrophe parts words and never joins them, or "who're" would be masked.
const JOINT = String.raw`(?:(?!['’])[\p{P}+=~^|])+\p{Default_Ignorable_Code_Point}*`;
const WORD = new RegExp(LETTER, 'gu');
const PUNCTUATED_WORD = new RegExp(`${LETTER}(?:${JOINT}${LETTER})*`, 'gu');
const NOT_LETTER = /[^\p{L}\p{N}\p{M}]/gu;
const BARE = /^[a-z\d]+$/i;
const INTRICATE = /[^ -~]|[a-z\d][^a-z\d ']+[a-z\d]/i;
const GRAWLIX = '#!@$%&';

/** The spelling by which the profanity filter knows a word: its search key without punctuation. */
export function profanityKey(word: string): string {
  return BARE.test(word) ? word.toLowerCase() : searchKey(word).replace(NOT_LETTER, '');
}

/** Masks whole words, so "assassin" stays. Punctuation or invisible characters inside a word do not hide it. */
export function findProfanity(text: string, isProfane: (key: string) => boolean): Edit[] {
  // Most lines are clean, and plain enough to tell so quickly. Each is filtered once for every listener.
  if (
    !INTRICATE.test(text) &&
    !text
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.some(isProfane)
  )
    return [];
  const edits: Edit[] = [];
  const mask = (word: string, start: number): boolean => {
    const key = profanityKey(word);
    if (!isProfane(key)) return false;
    edits.push({ start, end: start + word.length, text: ''.padEnd(key.length, GRAWLIX) });
    return true;
  };
  for (const { 0: whole, index } of text.matchAll(PUNCTUATED_WORD)) {
    if (mask(whole, index) || BARE.test(whole)) continue;
    for (const part of whole.matchAll(WORD)) mask(part[0], index + part.index);
  }
  return edits;
}
