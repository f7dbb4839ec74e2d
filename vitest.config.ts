import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));

export default defineConfig({
  // Tests run on the sources of the other layers, so they need no build.
  resolve: {
    alias: [
      { find: /^cutpack$/, replacement: `${packages}/entry/src/index.ts` },
      { find: /^@?cutpack\/([\w-]+)$/, replacement: `${packages}/$1/src/index.ts` },
      { find: /^@?cutpack\/([\w-]+)\/(\w+)$/, replacement: `${packages}/$1/src/$2/index.ts` },
    ],
  },
  test: {
    include: ['{packages,apps}/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    testTimeout: 120_000,
  },
});
