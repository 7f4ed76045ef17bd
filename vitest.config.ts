import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Tests read the other packages' source. Worker threads and the command run the build.
  ssr: { resolve: { conditions: ['@offcut/source', 'node'] } },
  // Otherwise the tests would get graphql's ES module, and the libraries its CommonJS.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    include: ['{apps,packages}/*/src/**/*.test.ts', '{bench/src,scripts,tests}/**/*.test.ts'],
    testTimeout: 120_000,
  },
});
