import { expect } from 'vitest';
import { launchChromium } from '../support/chromium.ts';

/** Opens an address in Chromium for `play`, and fails if the page logs an error. */
export async function browse(url, play) {
  const browser = await launchChromium();
  const problems = [];
  try {
    const page = await browser.newPage({ viewport: { width: 960, height: 600 } });
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    await page.goto(url);
    await play(page);
  } finally {
    await browser.close();
    expect(problems).toEqual([]);
  }
}

/** Gives a name on a server's page, and waits to be in the game. */
export async function enterAs(page, name) {
  await page.getByRole('textbox', { name: /name/i }).fill(name);
  await page.keyboard.press('Enter');
  await page.locator('.rg-join').waitFor({ state: 'hidden' });
}
