import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const RELEASED_DATABASE = 'tests/released/database*.test.ts';
const POSTGRES = 'tests/testing/postgres.ts';

export default defineConfig({
  // Tests read the other packages' source. Worker threads and the command run the build.
  ssr: { resolve: { conditions: ['@offcut/source', 'node'] } },
  // Otherwise the tests would get graphql's ES module, and the libraries its CommonJS.
  resolve: { alias: [{ find: /^graphql$/, replacement: 'graphql/index.js' }] },
  test: {
    // Vitest would leave one core idle, which is half of a small machine.
    maxWorkers: Math.min(6, availableParallelism()),
    testTimeout: 120_000,
    hookTimeout: 120_000,
    globalSetup: POSTGRES,
    projects: [
      {
        extends: true,
        test: {
          name: 'node',
          include: ['{apps,packages}/*/src/**/*.test.ts', '{apps/web,bench/src,scripts,tests}/**/*.test.ts'],
          exclude: ['**/node_modules/**', 'tests/{api,print,service,web}/**', RELEASED_DATABASE],
        },
      },
      { extends: true, test: { name: 'print', include: ['tests/print/**/*.test.ts'] } },
      {
        extends: true,
        test: {
          name: 'service',
          include: ['tests/{api,service}/**/*.test.ts', RELEASED_DATABASE],
          globalSetup: [POSTGRES, 'tests/service/testing/setup.ts'],
          // Loading the service costs more than most files' tests. Each file has a database of its own.
          isolate: false,
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['tests/web/**/*.test.ts'],
          globalSetup: [POSTGRES, 'tests/web/testing/setup.ts'],
          testTimeout: 240_000,
          expect: { poll: { timeout: 45_000 } },
        },
      },
    ],
  },
});
