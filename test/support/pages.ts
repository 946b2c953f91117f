import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Browser, BrowserContext, BrowserContextOptions } from 'playwright-core';
import { build, preview } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { alias } from '../../vite.config.ts';
import { launchChromium } from './chromium.ts';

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

/** Builds `folder/index.html` and serves it from a sub-path, as a static host would. */
export async function serveBuilt(folder: string, mode: 'production' | 'development' = 'production') {
  const outDir = await mkdtemp(join(tmpdir(), 'runegate-page-'));
  const config = { configFile: false, root: resolve(folder), logLevel: 'error', resolve: { alias }, mode } as const;
  const define = { 'import.meta.env.DEV': String(mode === 'development') };
  await build({ ...config, define, base: './', build: { outDir, reportCompressedSize: false } });
  const address = { host: '127.0.0.1', port: 0 };
  const server = await preview({ ...config, base: '/games/here/', build: { outDir }, preview: address });
  const close = () => server.close().then(() => rm(outDir, { recursive: true }));
  return { url: server.resolvedUrls!.local[0]!, outDir, close };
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
