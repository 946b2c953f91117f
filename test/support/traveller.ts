import type { Page } from 'playwright-core';

const MOST_PRESSES = 150;

/** Plays the demo as a person does: by what the page shows, and with its keys and buttons. */
export class Traveller {
  readonly page: Page;

  constructor(page: Page) {
    this.page = page;
  }

  /** From now on frames last longer by the game's clock, so that a long walk is a short test. */
  hurry(times: number) {
    return this.page.evaluate((times) => {
      const [request, start] = [requestAnimationFrame, performance.now()];
      window.requestAnimationFrame = (frame) => request((now) => frame(start + (now - start) * times));
    }, times);
  }

  goal() {
    return this.page.locator('.goal-card').getAttribute('data-goal');
  }

  /** The open scroll once its words have stopped turning, with ? for each that is foreign. */
  async reading(expected: string) {
    await this.page.locator('.rg-scroll-text', { hasText: expected }).waitFor();
    return this.page.locator('.rg-scroll-text').evaluate((text) => {
      const copy = text.cloneNode(true) as Element;
      for (const word of copy.querySelectorAll('.rg-foreign')) word.replaceWith('?');
      return copy.textContent!;
    });
  }

  /** Holds a key until the prompt offers an action, and then takes it. */
  async walkAndUse(key: string, label: string) {
    const prompt = this.page.locator('.rg-prompt button').first().filter({ hasText: label });
    for (let presses = 0; !(await prompt.isVisible()); presses++) {
      if (presses > MOST_PRESSES) throw new Error(`Walking with "${key}" does not come to "${label}".`);
      await this.page.keyboard.down(key);
      await this.#frames(2);
      await this.page.keyboard.up(key);
    }
    await this.page.keyboard.press('e');
  }

  /** Clicks one of the foreign words on the open scroll, and writes a guess at it in the journal. */
  async guess(word: number, guess: string) {
    await this.page.locator('.rg-scroll-text .rg-foreign').nth(word).click();
    await this.page.keyboard.type(`${guess}\n`);
    await this.page.keyboard.press('Escape');
  }

  /** Follows the arrow until `arrived`, asking for the hint if there is one. */
  async followUntil(arrived: () => Promise<boolean>) {
    for (let presses = 0; !(await arrived()); presses++) {
      if (presses > MOST_PRESSES) throw new Error(`Following the arrow does not get past "${await this.goal()}".`);
      const isPuzzle = await this.page.getByRole('button', { name: 'Hint' }).isVisible();
      await this.page.keyboard.press(isPuzzle ? 'h' : 'q');
      await this.#settle();
    }
  }

  /** Follows the arrow until a goal is behind. */
  async finish(goal: string) {
    await this.page.locator(`[data-goal="${goal}"]`).waitFor();
    await this.followUntil(async () => (await this.goal()) !== goal);
  }

  /** Follows the arrow to what the ware costs and on to the shop, and buys it. */
  async buy(ware: string) {
    const button = this.page.locator(`button[aria-label="Buy ${ware}"]:enabled`);
    await this.followUntil(() => button.isVisible());
    await button.click();
    await this.page.locator('[data-panel=trade] .rg-close').click();
  }

  /** Waits until the arrow has come to rest, so that no press is meant for one goal and taken by the next. */
  #settle() {
    return this.page.locator('.goal-pointer').evaluate(async (arrow) => {
      for (let still = 0, last = '', since = 0; still < 3 || performance.now() - since < 150; still++) {
        await new Promise(requestAnimationFrame);
        if (arrow.style.transform !== last) [still, last, since] = [0, arrow.style.transform, performance.now()];
      }
    });
  }

  #frames(count: number) {
    return this.page.evaluate(async (count) => {
      for (let left = count; left > 0; left--) await new Promise(requestAnimationFrame);
    }, count);
  }
}
