import { defineConfig } from 'vitest/config';

// These tests install from the npm registry, so `npm test` leaves them to `npm run test:package`.
export default defineConfig({
  test: {
    include: ['test/package/*.test.ts'],
    globalSetup: 'test/package/install.ts',
    fileParallelism: false,
    testTimeout: 600_000,
  },
});
