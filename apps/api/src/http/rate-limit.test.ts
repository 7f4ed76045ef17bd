import { expect, test } from 'vitest';
import { RateLimit } from './rate-limit.ts';

test("a caller gets a minute's worth at once, and then the steady rate", () => {
  const limit = new RateLimit(2);
  const waits = [0, 0, 0, 20, 30, 30, 61, 61, 500, 500, 500].map((seconds) =>
    limit.take('a', 1000 * seconds),
  );
  expect(waits).toEqual([0, 0, 30, expect.closeTo(10, -0.5), 0, 30, 0, expect.closeTo(29, -0.5), 0, 0, 30]);
});
