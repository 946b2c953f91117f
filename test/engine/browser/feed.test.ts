import { expect, test } from 'vitest';
import { Feed } from '../../../engine/browser/feed.ts';

const view = (tick, numbers = [], more = {}) => ({
  world: 'main',
  self: 'main:1',
  tick,
  own: {},
  events: numbers.map((number) => ({ number })),
  ...more,
});

function heard(...views) {
  const feed = new Feed(views[0]);
  const numbers = [];
  feed.onNotice(({ number }) => numbers.push(number));
  for (const each of views) for (const _frame of [1, 2]) feed.take(each);
  return numbers;
}

test('each notice is heard once, however many views and frames hold it', () => {
  expect(heard(view(1, [1]), view(2, [1, 2, 3]), view(70), view(71, [4]))).toEqual([1, 2, 3, 4]);
});

test('a notice that travels to a world with a younger clock is not heard again', () => {
  expect(heard(view(900, [7]), view(5, [7, 8], { world: 'cave' }))).toEqual([7, 8]);
});

test('after time is turned back, only what happens anew is heard', () => {
  expect(heard(view(10, [1, 2]), view(5, [1]), view(6, [1, 2]))).toEqual([1, 2, 2]);
});

test('a watcher hears of a change in content, not of each new view', () => {
  const feed = new Feed(view(1, [], { own: { purse: { coins: 1 } } }));
  const changes = [];
  feed.watch(
    ({ own }) => own.purse,
    (purse, before) => changes.push([before?.coins, purse.coins]),
  );
  for (const coins of [1, 1, 2, 2]) feed.take(view(2, [], { own: { purse: { coins } } }));
  expect(changes).toEqual([
    [undefined, 1],
    [1, 2],
  ]);
});
