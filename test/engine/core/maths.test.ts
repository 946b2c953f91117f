import fc from 'fast-check';
import { atan2, cos, sin } from 'runegate';
import { expect, test } from 'vitest';
import { stage } from '../../support/stage.ts';

const number = fc.double({ min: -100, max: 100, noNaN: true }).filter((n) => n !== 0);

test('sin, cos and atan2 agree with the built-in ones to twelve places', () => {
  fc.assert(
    fc.property(number, number, (a, b) => {
      expect(sin(a)).toBeCloseTo(Math.sin(a), 12);
      expect(cos(a)).toBeCloseTo(Math.cos(a), 12);
      expect(atan2(a, b)).toBeCloseTo(Math.atan2(a, b), 12);
    }),
    { numRuns: 1000 },
  );
});

const worldOf = (seed) => stage([], {}, { seed }).world;

test('the first numbers of neighbouring seeds are spread evenly', () => {
  const tenths = new Array(10).fill(0);
  for (let seed = 0; seed < 1000; seed++) tenths[worldOf(seed).random.int(0, 9)]++;
  expect(Math.min(...tenths)).toBeGreaterThan(70);
  expect(Math.max(...tenths)).toBeLessThan(130);
});

test('drawing from one stream leaves another as it was', () => {
  const [calm, busy] = [worldOf(5), worldOf(5)];
  busy.stream('weather').next();
  const cards = [1, 2, 3, 4, 5, 6, 7, 8];
  const dealt = calm.stream('loot').shuffle(cards);
  expect(busy.stream('loot').shuffle(cards)).toEqual(dealt);
  expect(dealt).not.toEqual(cards);
  expect(dealt.toSorted()).toEqual(cards);
});
