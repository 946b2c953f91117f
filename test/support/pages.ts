import type { Browser, BrowserContext, BrowserContextOptions } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from './chromium.ts';
import { serveBuilt } from './site.ts';

export const PHONE = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true };

interface Visit extends BrowserContextOptions {
  /** Added to the page's address, as in `?seed=2`. */
  query?: string;
  /** Opens another tab of an earlier page's context, with the same storage. */
  context?: BrowserContext;
  /** Runs before the page loads: the place for routes and init scripts. */
  prepare?(context: BrowserContext): Promise<unknown>;
  /** Errors that the test brings about on purpose. */
  expectedErrors?: RegExp;
}

/**
 * Serves a page to the tests of one file, and gives them a way to open it in Chromium. A test fails if its page
 * logs an error or asks another host for anything.
 */
export function usePage(folder: string, mode?: 'production' | 'development') {
  let site: Awaited<ReturnType<typeof serveBuilt>>;
  let browser: Browser;
  beforeAll(async () => {
    [site, browser] = await Promise.all([serveBuilt(folder, mode), launchChromium()]);
  });
  afterAll(() => Promise.all([browser?.close(), site?.close()]));

  return async ({ query = '', context, prepare, expectedErrors, ...options }: Visit = {}) => {
    const visitor = context ?? (await browser.newContext({ viewport: { width: 960, height: 600 }, ...options }));
    await prepare?.(visitor);
    const page = await visitor.newPage();
    const problems: string[] = [];
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
    page.on('request', (request) => {
      const { origin } = new URL(request.url());
      if (origin !== 'null' && origin !== new URL(site.url).origin) problems.push(`A request went to ${origin}.`);
    });
    onTestFinished(async () => {
      await visitor.close();
      expect(problems.filter((problem) => !expectedErrors?.test(problem))).toEqual([]);
    });
    await page.goto(site.url + query, { waitUntil: 'domcontentloaded' });
    return page;
  };
}
