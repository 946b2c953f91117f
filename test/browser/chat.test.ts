import { expect, test } from 'vitest';
import { PHONE, usePage } from '../support/pages.ts';
import { pass } from './cellar/play.ts';

const visit = usePage('test/browser/tavern');

async function open(options = {}) {
  const page = await visit(options);
  await page.waitForFunction('window.game');
  const field = page.getByRole('textbox', { name: 'Chat message' });
  const rows = page.locator('.rg-chat-log p:not([hidden])');
  return {
    page,
    field,
    rows,
    bubble: page.locator('.rg-bubble'),
    shown: (text) => rows.filter({ hasText: text }).last().waitFor(),
    async enter(line, key = 'Enter') {
      await field.fill(line);
      await field.press(key);
    },
  };
}

const poll = (read) => expect.poll(read, { timeout: 30_000 });

test('Enter opens the field, typing does not walk, and Enter sends to the log and a bubble', async () => {
  const { page, field, rows, bubble, shown } = await open();
  await page.keyboard.down('d');
  await page.waitForFunction('me().x > 0');
  await page.keyboard.press('Enter');
  await pass(page, 3);
  const stood = await page.evaluate('me()');
  await page.keyboard.up('d');
  await page.keyboard.type('wasd', { delay: 60 });
  await page.keyboard.press('Enter');
  await shown('Ana says, "wasd"');
  expect([await rows.count(), await bubble.textContent(), await field.inputValue()]).toEqual([1, 'wasd', '']);
  await pass(page, 5);
  expect(await page.evaluate('me()')).toEqual(stood);

  await page.keyboard.press('/');
  await page.keyboard.press('Escape');
  expect([await field.inputValue(), await page.getByRole('tab').count()]).toEqual(['/', 0]);
  expect(await page.getByRole('dialog').count()).toBe(0);
  await page.keyboard.down('a');
  await page.waitForFunction(`me().x < ${stood.x}`);
});

test('the Enter that confirms a composition sends nothing, before or after compositionend', async () => {
  const { page, field, rows, shown } = await open();
  await field.focus();
  const devtools = await page.context().newCDPSession(page);
  await devtools.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
  await devtools.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await devtools.send('Input.insertText', { text: '日本' });
  // Safari's order, which Chromium cannot be made to produce.
  await field.evaluate((input) => {
    input.dispatchEvent(new CompositionEvent('compositionend', { bubbles: true }));
    input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', bubbles: true }));
  });
  await pass(page, 6);
  expect([await rows.count(), await field.inputValue()]).toEqual([0, '日本']);
  await field.press('Enter');
  await shown('Ana says, "日本"');
});

test('markup and escapes, as a message or a name, stay text in the log, the bubble and the name tag', async () => {
  const { page, rows, bubble, shown } = await open();
  const [name, line] = ['<img src=x onerror=alert(1)>', '<b>x</b> <img src=x onerror="alert(1)">'];
  await page.evaluate(([name, line]) => [seat(name, -3), type(name, `\x1b[31m${line}`)], [name, line]);
  await shown('says');
  expect([await rows.textContent(), await bubble.textContent()]).toEqual([`${name} says, "${line}"`, line]);
  expect(await page.locator('.rg-name').allTextContents()).toContain(name);
  expect(await page.locator('.rg img, .rg b, .rg-bubble [style*=color]').count()).toBe(0);
});

test('what a player cannot understand is nowhere in the page or what a screen reader gets', async () => {
  const { page, field, rows, bubble, shown } = await open();
  await page.evaluate(() => type('Bo', '/learn skarn 5', '/language skarn', 'Mira, burn the granary'));
  await shown('in Skarn');
  expect(await bubble.textContent()).toMatch(/^Mira, [\p{Script=Runic} ]+$/u);
  expect(await rows.textContent()).toBe(`Bo says in Skarn, "${await bubble.textContent()}"`);
  await field.focus();
  const spoken = await page.locator('body').ariaSnapshot();
  expect(spoken).toContain('foreign word');
  expect(spoken + (await page.locator('body').innerHTML())).not.toMatch(/burn|granary/i);
});

test.each([
  ['a desktop', {}],
  ['a phone', PHONE],
])('on %s, a long word and unspaced Chinese wrap inside the bubble and the log', async (_, options) => {
  const { page, bubble, rows, shown } = await open(options);
  for (const text of ['W'.repeat(200), '打开城门'.repeat(50)]) {
    await page.evaluate((text) => say(text), text);
    await shown(text);
    for (const element of [bubble, rows.last()]) {
      expect(await element.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
      await poll(async () => {
        const { x, width } = await element.boundingBox();
        return x >= 0 && x + width <= page.viewportSize().width;
      }).toBe(true);
    }
  }
});

test('1,000 bubbles add no texture, and the log keeps 100 rows', async () => {
  const { page, rows, bubble } = await open();
  await pass(page, 5);
  const textures = await page.evaluate('game.stats().textures');
  await page.evaluate(async () => {
    for (let count = 1; count <= 1000; count++) {
      say(`bubble ${count}`);
      if (count % 20 === 0) await new Promise(requestAnimationFrame);
    }
  });
  await poll(() => bubble.allTextContents()).toEqual(['bubble 1000']);
  expect([await page.evaluate('game.stats().textures'), await rows.count()]).toEqual([textures, 100]);
});

test('closed, the last 7 wrapped rows show and then fade; open, the whole history shows', async () => {
  const { page, field, rows, shown } = await open();
  await page.evaluate(() => [...Array(8).fill('short'), 'long '.repeat(25)].map(say));
  await shown('long');
  const measure = () =>
    page.getByRole('log').evaluate((log) => ({
      rows: Math.round(log.clientHeight / Number.parseFloat(getComputedStyle(log).lineHeight)),
      isAtEnd: log.scrollHeight - log.scrollTop - log.clientHeight < 2,
      opacity: getComputedStyle(log.lastChild).opacity,
    }));
  expect(await measure()).toEqual({ rows: 7, isAtEnd: true, opacity: '1' });
  await page.evaluate(() => Array.from({ length: 40 }, () => game.frame(0.25)));
  await poll(measure).toMatchObject({ opacity: '0' });
  const { x, y } = await rows.last().boundingBox();
  await page.mouse.click(x + 20, y + 10);
  await page.waitForFunction('me().x < 0');
  await field.focus();
  await poll(measure).toMatchObject({ isAtEnd: true, opacity: '1' });
  expect((await measure()).rows).toBeGreaterThan(7);
  expect(await rows.count()).toBe(9);
});

test('each tab has its own lines, default command and recall', async () => {
  const { page, field, rows, enter, shown } = await open();
  await page.evaluate(() => type('Bo', '/invite Ana'));
  await shown('invites you');
  for (const line of ['/accept', 'aloud', 'aloud']) await enter(line, 'Shift+Enter');
  await page.getByRole('tab', { name: 'Group' }).click();
  await enter('quietly', 'Shift+Enter');
  await shown('Ana tells the group, "quietly"');
  expect(await rows.filter({ hasText: 'aloud' }).count()).toBe(0);

  const after = (key) => field.press(key).then(() => field.inputValue());
  expect([await after('ArrowUp'), await after('ArrowUp'), await after('ArrowDown')]).toEqual([
    'quietly',
    'quietly',
    '',
  ]);
  await page.getByRole('tab', { name: 'Group' }).press('ArrowRight');
  expect([await after('ArrowUp'), await after('ArrowUp')]).toEqual(['aloud', '/accept']);
});

test('Tab completes commands and names, and leaves the field when there is nothing to complete', async () => {
  const { page, field } = await open();
  await page.evaluate(() => seat('Bo Reed', -3));
  await pass(page, 2);
  const completed = () => page.keyboard.press('Tab').then(() => field.inputValue());
  await field.pressSequentially('/tel');
  expect(await completed()).toBe('/tell ');
  await page.keyboard.type('b');
  expect([await completed(), await completed()]).toEqual(['/tell Bo', '/tell Bo Reed']);
  await page.keyboard.type(', hi');
  await completed();
  expect(await field.evaluate((input) => input.matches(':focus'))).toBe(false);
});

test('the log comes back without doubles after a journey and a rejoin, and /clear empties it', async () => {
  const { page, rows, enter, shown } = await open();
  await enter('one');
  await shown('one');
  await page.evaluate(() => sim.world.shard.migrate(sim.player('Ana'), 'cavern'));
  await page.waitForFunction(() => game.view.world === 'cavern' && game.view.status === 'playing');
  await enter('two');
  await enter('/quit');
  await shown('You have left');
  const said = ['Ana says, "one"', 'Ana says, "two"'];
  await page.evaluate(() => sim.join('Ana'));
  await page.waitForFunction(() => game.view.status === 'playing');
  expect(await rows.filter({ hasText: 'says' }).allTextContents()).toEqual(said);
  await page.evaluate(() => [game.stop(), start()][1]);
  await poll(() => rows.allTextContents()).toEqual(said);
  await enter('/clear');
  await poll(() => rows.count()).toBe(0);
});

test('the log of another game replaces the one before, though it is longer', async () => {
  const { page, rows, enter, shown } = await open();
  await enter('old');
  await shown('old');
  await page.evaluate(() => {
    load(() => ['one', 'two'].map(say));
  });
  await shown('two');
  expect(await rows.allTextContents()).toEqual(['Bo says, "one"', 'Bo says, "two"']);
});

test('on a phone a faded line gives up its room, and a bubble keeps out from under a toast', async () => {
  const { page, bubble, shown } = await open({ ...PHONE, reducedMotion: 'reduce' });
  await page.evaluate(() => {
    game.pan = { x: 0, y: 9.5 };
    game.toast('A toast that lies across the top of the screen. '.repeat(3));
    say('Well met');
  });
  await shown('Well met');
  await pass(page, 3);
  const [said, toast] = [await bubble.boundingBox(), await page.locator('.rg-toast').boundingBox()];
  expect(said.y).toBeGreaterThanOrEqual(toast.y + toast.height);

  await page.evaluate(() => Array.from({ length: 44 }, () => game.frame(0.25)));
  expect(await page.locator('.rg-chat-log').evaluate((log) => log.clientHeight)).toBe(0);
});

test('local writes go to the game or the network panel, in colour', async () => {
  const { page, field, rows, shown } = await open();
  await page.evaluate(() => {
    log.writeLine('Connecting', 'network');
    log.writeLine('Lamps: ');
  });
  await shown('Lamps');
  await page.evaluate(() => log.write('\x1b[112mout'));
  await shown('out');
  expect(await rows.allTextContents()).toEqual(['Lamps: out']);
  expect(await rows.getByText('out').evaluate((word) => getComputedStyle(word).color)).toBe('rgb(255, 138, 128)');
  await field.focus();
  await page.getByRole('tab', { name: 'Network' }).click();
  expect(await rows.allTextContents()).toEqual(['Connecting']);
});

test('help stays open to be read, a long line stays in the field, and camera and screenshot work', async () => {
  const { page, field, enter, shown } = await open();
  await enter('/help');
  await page.getByRole('tab', { name: 'All' }).waitFor();
  await enter('x'.repeat(301));
  await shown('A line can hold 300 characters.');
  expect(await field.inputValue()).toHaveLength(301);
  await enter('/camera in');
  await page.waitForFunction('game.zoom === 1.25');
  const [download] = await Promise.all([page.waitForEvent('download'), enter('/screenshot')]);
  const [bytes] = await (await download.createReadStream()).toArray();
  expect(bytes.toString('latin1', 1, 4)).toBe('PNG');
  await shown(download.suggestedFilename());
});
