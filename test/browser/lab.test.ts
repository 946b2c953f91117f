import { readFile } from 'node:fs/promises';
import { builtInLanguages, readLanguage, skarn, translate } from 'runegate/language';
import { expect, test } from 'vitest';
import { PHONE, usePage } from '../support/pages.ts';

const visit = usePage('scenes/lab');
const ORCISH = 'test/engine/language/fixtures/orcish.csv';

const translation = (page) => page.getByRole('region', { name: 'Translation' });
const shown = (page) => expect.poll(() => translation(page).textContent(), { timeout: 30_000 });
const upload = (page, file) => page.locator('input[type=file]').setInputFiles(file);

async function openLab(text, language = 'A new language') {
  const page = await visit();
  await page.getByLabel('Start from').selectOption(language);
  await page.getByLabel('Test text').fill(text);
  await page.getByLabel('Knowledge', { exact: true }).press('Home');
  return page;
}

async function addRule(page, noun, key, value) {
  await page.getByRole('tab', { name: 'Rules' }).click();
  await page.getByRole('button', { name: `Add ${noun}` }).click();
  await page.keyboard.type(key);
  await page.keyboard.press('Tab');
  await page.keyboard.type(value);
}

async function download(page, format) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByText(`Export ${format}`).click()]);
  return readLanguage(await readFile(await file.path()), file.suggestedFilename());
}

test('the slider turns runes into words, and the chart follows', async () => {
  const text = 'The gate opens at dawn.';
  const page = await openLab(text, 'Skarn');
  await shown(page).toBe(translate(skarn, text, 0));
  expect(await page.locator('figcaption').textContent()).toBe('At 0% knowledge, 0% of this text is readable.');

  await page.getByLabel('Knowledge', { exact: true }).fill('20');
  await shown(page).toBe(translate(skarn, text, 0.2));
  expect(await page.locator('figcaption').textContent()).toBe('At 20% knowledge, 20% of this text is readable.');

  await page.getByLabel('Knowledge', { exact: true }).press('End');
  await shown(page).toBe(text);
});

test('typed rules apply at once, and the draft survives a reload and reaches other tabs', async () => {
  const page = await openLab('mighty');
  const other = await visit({ context: page.context() });
  await addRule(page, 'letter', 'm', 'al');
  await addRule(page, 'letter', 'y', 'm');
  await addRule(page, 'cluster', 'ight', 'k yr');
  await shown(page).toBe('alk yrm');
  await shown(other).toBe('alk yrm');
  await page.reload();
  await shown(page).toBe('alk yrm');
});

test('with automatic translation off, an edit waits for the button', async () => {
  const page = await openLab('cat');
  await page.getByLabel('Automatic').uncheck();
  const before = await translation(page).textContent();
  await page.getByRole('textbox', { name: 'Lexicon' }).fill('zug');
  await page.getByRole('textbox', { name: 'Syllables' }).fill('');
  await page.getByLabel('Test text').fill('cat dog');
  expect(await translation(page).textContent()).toBe(before);
  await page.getByRole('button', { name: 'Translate' }).click();
  await shown(page).toBe('zug zug');
  expect(await page.getByRole('region', { name: 'Warnings' }).textContent()).toContain('Sharedzug cat, dog');
});

test('output is formatted or raw, and other markup stays text', async () => {
  const page = await openLab('cat <img src=x onerror=alert(1)>');
  await addRule(page, 'word', 'cat', 'krzmpt');
  await page.getByRole('tab', { name: 'Settings' }).click();
  await page.getByLabel('Prefix').fill('<i>');
  await page.getByLabel('Suffix').fill('</i>');
  expect(await translation(page).locator('i').textContent()).toBe('krzmpt');
  await shown(page).toBe('krzmpt <img src=x onerror=alert(1)>');
  await page.getByLabel('Formatted').uncheck();
  await shown(page).toBe('<i>krzmpt</i> <img src=x onerror=alert(1)>');
  expect(await page.getByRole('region', { name: 'Warnings' }).textContent()).toContain('Hard to saykrzmpt cat');
});

test('a mistake is explained and its row marked, until it is mended', async () => {
  const page = await openLab('cat');
  await addRule(page, 'cluster', 'a', 'o');
  await page.getByRole('alert').getByText('a cluster needs two letters').waitFor();
  await page.locator('[aria-invalid=true]').fill('at');
  await shown(page).toBe('co');
  expect(await page.getByRole('alert').textContent()).toBe('');
});

test('a file is imported and exported whole, a bad one changes nothing, and an import can be undone', async () => {
  const page = await openLab('mighty', 'Skarn');
  await upload(page, ORCISH);
  await shown(page).toBe('alk yrm');
  const { definition } = readLanguage(await readFile(ORCISH), ORCISH);
  for (const format of ['JSON', 'CSV']) expect((await download(page, format)).definition).toMatchObject(definition);
  await page.getByRole('button', { name: 'Undo' }).click();
  await shown(page).toBe(translate(skarn, 'mighty', 0));

  await upload(page, { name: 'bad.csv', mimeType: 'text/csv', buffer: Buffer.from('kind,key,value\nleter,a,o') });
  await page.getByText('bad.csv, row 2').waitFor();
  await shown(page).toBe(translate(skarn, 'mighty', 0));

  for (const language of builtInLanguages) {
    await page.getByLabel('Start from').selectOption(language.name);
    expect((await download(page, 'JSON')).definition).toMatchObject(language.definition);
  }
});

test('a draft in its first format is read', async () => {
  const stored = await readFile('test/browser/fixtures/lab-draft-1.json', 'utf8');
  const prepare = (context) => context.addInitScript((text) => localStorage.setItem('runegate-lab', text), stored);
  const page = await visit({ prepare });
  await shown(page).toBe('alk yrm');
  expect(await page.evaluate(`JSON.parse(localStorage['runegate-lab'])`)).toEqual(JSON.parse(stored));
});

test('an unreadable draft is kept and explained', async () => {
  const page = await visit({ prepare: (context) => context.addInitScript(`localStorage['runegate-lab'] = '{"cut'`) });
  await page.getByText('Your last draft could not be read').waitFor();
  expect(await page.evaluate(`localStorage['runegate-lab-unreadable']`)).toBe('{"cut');
});

test('it fits a phone, and spells runes in Latin letters when their font fails', async () => {
  const prepare = (context) => context.route(/runic.*woff/, (route) => route.abort());
  const page = await visit({ ...PHONE, prepare, expectedErrors: /ERR_FAILED/ });
  await page.locator('.no-runes').waitFor();
  const sizes = (word) => [getComputedStyle(word).fontSize, getComputedStyle(word, '::after').fontSize];
  expect(await page.locator('.foreign').first().evaluate(sizes)).toEqual(['0px', '23px']);
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(PHONE.viewport.width);
});
