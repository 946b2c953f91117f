import { expect, test } from 'vitest';
import { usePage } from '../support/pages.ts';

const open = usePage('test/browser/market');

async function visit(near) {
  const page = await open({ query: `?near=${near}`, reducedMotion: 'reduce' });
  await page.waitForFunction('window.game');
  const click = (name) => page.getByRole('button', { name, exact: true }).first().click();
  /** The labels of the filled slots in each grid of a panel. */
  const expectSlots = (panel, grids) =>
    expect
      .poll(
        () =>
          page
            .locator(`.rg-${panel} .rg-slots`)
            .evaluateAll((all) =>
              all.map((grid) => [...grid.children].map(({ title }) => title).filter((title) => title !== 'Empty')),
            ),
        { timeout: 60_000 },
      )
      .toEqual(grids);
  return { page, click, expectSlots };
}

test('a stack is split, packed in a bag, stored in a chest, taken back and dropped', async () => {
  const { page, click, expectSlots } = await visit('chest');
  await page.locator('[data-action=open]').click();
  await click('Coin × 6');
  await click('Split');
  await expectSlots('inventory', [['Coin × 3', 'Satchel', 'Coin × 3'], [], []]);
  await page.locator('.rg-slots').nth(1).getByRole('button').last().click();
  await expectSlots('inventory', [['Satchel', 'Coin × 3'], ['Coin × 3'], []]);
  await click('Store');
  await expectSlots('inventory', [['Satchel', 'Coin × 3'], [], ['Coin × 3']]);
  await click('Take');
  await click('Satchel');
  await click('Drop');
  await expectSlots('inventory', [['Coin × 6'], []]);

  await click('Close');
  await page.waitForFunction('game.view.own.hands.container === null');
  expect(await page.evaluate('solo.simulation.violations')).toEqual([]);
});

test('a ware is bought until the price is short, and the inspector shows what the trader is doing', async () => {
  const { page, click } = await visit('stall');
  await page.locator('[data-action=trade]').click();
  await click('Buy Brick');
  await page.getByText('4 × Coin (you have 2)').waitFor();
  expect(await page.getByRole('button', { name: 'Buy Brick' }).isDisabled()).toBe(true);

  await page.keyboard.press('F2');
  await page.locator('.rgi-list button', { hasText: 'stall' }).click();
  expect(await page.locator('.rgi-head', { hasText: 'stall' }).innerText()).toMatch(/State: .+\n+Brain: .+/);
});

test('two players exchange once both agree', async () => {
  const { page, click, expectSlots } = await visit('chest');
  const asBo = (input) =>
    page.evaluate(`{ const { own } = solo.simulation.viewFor('Bo'); solo.simulation.send('Bo', ${input}) }`);
  await asBo(`{ type: 'proposeExchange', to: game.view.self }`);
  await page.getByText('Bo would like to trade with you.').waitFor();
  await page.locator('[data-action=exchange]').click();
  await click('Offer one of Coin × 6');
  await click('Offer one of Coin × 5');
  await asBo(`{ type: 'offer', item: own.inventory.slots[0].uid, count: 1 }`);
  await expectSlots('trade', [['Coin × 2'], ['Apple'], ['Coin × 4', 'Satchel']]);
  await asBo(`{ type: 'confirmExchange', revision: own.barterer.exchange.revision }`);
  await page.getByText('Bo agrees.').waitFor();
  await click('Agree');
  await page.keyboard.press('i');
  await expectSlots('inventory', [['Coin × 4', 'Satchel', 'Apple'], []]);
});
