import { defineConfig } from 'vite';
import solo from '../../vite.config.ts';

const goOnline = { order: 'pre', handler: (html) => html.replace('./demo/solo.ts', './online/main.ts') };

/** The page that `runegate serve demo` serves. It is built alone, so that it shares no chunk with the solo page. */
export default defineConfig({
  ...solo,
  logLevel: 'error',
  plugins: [{ name: 'online', transformIndexHtml: goOnline }],
  build: { outDir: '../dist/page', emptyOutDir: true, reportCompressedSize: false },
});
