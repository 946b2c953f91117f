import { journalGuesses, journalPanel, type Panel } from 'runegate/browser';
import { endingPanel } from './ending.ts';
import { goalPanel } from './goal.ts';
import { pointerPanel } from './pointer.ts';

export const panels: Panel[] = [goalPanel, pointerPanel, journalPanel(), endingPanel];

export const guesses = journalGuesses;

/** What to tell the player when the demo itself refuses something. */
export const reasons = {
  noReason: 'It would be rude to pull a cairn apart without a reason.',
  wrongSong: 'The bells jangle and fall silent. That was not the song.',
  onlyWoodlice: 'Nothing under this one but woodlice.',
};
