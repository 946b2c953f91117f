import { expect, test } from 'vitest';
import { usePage } from '../support/pages.ts';

const open = usePage('scenes/starter');

test('in the game that runegate new makes, the right care opens a flower and teaches Petal', async () => {
  const page = await open();
  const prompt = page.locator('.rg-prompt [data-action=water]');
  const tally = page.locator('.rg-tally');
  await tally.getByText('0 of 6').waitFor();
  await page.keyboard.down('d');
  await page.getByText('…').first().waitFor();
  await prompt.waitFor();
  await page.keyboard.up('d');

  for (const key of 'efg') {
    await prompt.waitFor();
    await page.keyboard.press(key);
    await prompt.waitFor({ state: 'detached' });
    if ((await tally.textContent()).includes('1 of 6')) break;
  }

  expect(await tally.textContent()).toContain('1 of 6 flowers open');
  await page.keyboard.press('l');
  expect(await page.locator('.rg-languages').textContent()).toContain('Level 1 of 8');
});
