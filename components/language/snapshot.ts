import type { Entity } from '../../engine/index.ts';
import { wordsOf } from '../../engine/language/words.ts';
import { type Grasp, graspOf, type Passage } from './passage.ts';
import { listedLanguage } from './scene-languages.ts';

/** What a reader knew of a document's languages at one moment, by language id. */
export type Snapshot = Map<string, Grasp>;

/** Of the reader's single words it keeps only those that are in the passages. */
export function takeSnapshot(reader: Entity, passages: readonly Passage[]): Snapshot {
  const snapshot: Snapshot = new Map();
  for (const passage of passages) {
    const language = passage.language ? listedLanguage(reader.world, passage.language) : undefined;
    const grasp = language && graspOf(reader, language, 'read');
    if (!grasp) continue;
    const learnt = new Set(snapshot.get(language.id)?.learnt);
    for (const { key } of wordsOf(language, passage.text, passage)) if (grasp.learnt.has(key)) learnt.add(key);
    snapshot.set(language.id, { fraction: grasp.fraction, learnt });
  }
  return snapshot;
}

/** Single words are only ever gained, so their number tells whether they changed. */
export function isSame(before: Snapshot, now: Snapshot): boolean {
  return [...now].every(
    ([id, { fraction, learnt }]) =>
      before.get(id)?.fraction === fraction && before.get(id)?.learnt.size === learnt.size,
  );
}
