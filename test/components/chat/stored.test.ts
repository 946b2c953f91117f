import { expect, test } from 'vitest';
import { ChatLog } from '../../../components/chat/log.ts';
import packed from './fixtures/stored-lines.json' with { type: 'json' };
import { seat } from './table.ts';

test('lines as earlier saves hold them still read', () => {
  const { sim } = seat(['Ana']);
  Object.assign(sim.player('Ana').get(ChatLog).state, { packed, shown: 8 });
  const spans = [
    { text: 'Ana', color: 'friendly' },
    { text: ' says ' },
    { text: 'lath', foreign: true, language: 'liraen' },
    { text: ' ' },
    { text: 'ᚠᚢ', foreign: true, language: 'skarn', latin: 'fu' },
  ];
  expect(sim.viewFor('Ana').own.chat.lines).toEqual([
    { number: 7, channel: 'say', sender: 'Ana', spans },
    { number: 8, channel: 'system', sender: null, spans: [{ text: 'You sit.' }] },
  ]);
});
