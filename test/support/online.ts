import { Component, defineScene, Inventory, LanguageKnowledge, Player, teleport } from 'runegate';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import demo from '../../scenes/demo/scene/index.ts';
import { amber } from '../../scenes/demo/scene/things/items.ts';
import { launchChromium } from './chromium.ts';
import { until } from './processes.js';

/** Everyone starts by the cave. Ana and Fay are fluent, and have amber. */
class HeadStart extends Component {
  static readonly id = 'head-start';

  start() {
    this.after(0, 'settle');
  }

  settle() {
    teleport(this.entity, { x: 55, y: 13.5 });
    if (!['Ana', 'Fay'].includes(this.entity.get(Player).name)) return;
    this.entity.get(LanguageKnowledge).setLevel('vale', 6);
    this.entity.get(Inventory).make(amber, 3);
  }
}

/** The demo, arranged for a meeting. */
export const meetingPlace = defineScene({
  ...demo,
  player: demo.player!.extend('wanderer', (entity) => entity.add(HeadStart)),
});

/** Gives the tests of one file a way to open a server's page in Chromium, and join by its form. */
export function useOnlinePage() {
  let browser;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser?.close());

  return async ({ url }, name, { refused = false, prepare = (_page) => {} } = {}) => {
    const page = await browser.newPage({ viewport: { width: 720, height: 480 }, reducedMotion: 'reduce' });
    const problems = [];
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => problems.push(error.message));
    onTestFinished(async () => {
      await page.context().close();
      expect(problems).toEqual([]);
    });
    await prepare(page);
    await page.goto(url);
    const visitor = new Visitor(page, name);
    await visitor.giveName(name);
    if (!refused) await page.getByRole('dialog', { name: 'Join the game' }).waitFor({ state: 'hidden' });
    return visitor;
  };
}

class Visitor {
  constructor(page, name) {
    Object.assign(this, { page, name });
  }

  async giveName(name) {
    await this.page.getByRole('textbox', { name: 'Your name' }).fill(name);
    await this.page.keyboard.press('Enter');
  }

  async say(line) {
    const field = this.page.getByRole('textbox', { name: 'Chat message' });
    await field.fill(line);
    await field.press('Enter');
  }

  sees(text) {
    return this.page.locator('.rg-chat-log p', { hasText: text }).last().waitFor({ state: 'attached' });
  }

  /** Where on the screen another player's name is. */
  async tagOf(name) {
    const tag = this.page.locator('.rg-name', { hasText: name });
    await tag.waitFor();
    return tag.boundingBox();
  }

  /** Taps a key until `done`. */
  stroll(key, done) {
    return until(async () => {
      await this.page.keyboard.press(key, { delay: 100 });
      // What the step has brought about takes a round trip to show.
      await this.page.waitForTimeout(200);
      return done();
    });
  }
}
