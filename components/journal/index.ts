export type { JournalView } from '../../engine/play/journal-view.ts';
export { Journal } from './journal.ts';
