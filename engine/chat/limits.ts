/** What chat accepts. Lengths count Unicode code points. */
export const CHAT_LIMITS = Object.freeze({
  /** A line as typed. */
  line: 300,
  /** A line after its alias and `%t` are expanded, or after a reader's replacements. */
  expanded: 600,
  /** Lines that a player may send at once, and lines a second after that. */
  burst: 20,
  linesPerSecond: 4,
  /** Entries in each of a player's lists, and the length of the word or phrase that an entry is found by. */
  list: 50,
  entry: 60,
  macroSteps: 5,
  groupMembers: 8,
  guildMembers: 200,
  guildName: 32,
  /** Lines of history, and how many of the latest a character may not repeat. */
  history: 100,
  chatter: 20,
  /** Typed lines that the arrow keys bring back. */
  recall: 25,
});

/** Whether a text has more than `limit` code points. A huge text is refused without being read. */
export function longerThan(text: string, limit: number): boolean {
  return text.length > limit && (text.length > 2 * limit || [...text].length > limit);
}
