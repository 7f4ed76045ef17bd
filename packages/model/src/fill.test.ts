import { expect, test } from 'vitest';
import { settleFill } from './fill.ts';
import { at, faultCodes, jobWith, laidOut, SQUARE } from './testing/samples.ts';

test('a settled fill job asks for what the layout reached', () => {
  const job = jobWith({ parts: [SQUARE, { ...SQUARE, id: 'other' }], fill: true });
  const layout = laidOut(
    job,
    [0, 10, 20].map((x) => at('square', x, 0)),
  );
  const settled = settleFill(job, layout);
  expect(settled).toStrictEqual(
    jobWith({
      parts: [
        { ...SQUARE, quantity: 3 },
        { ...SQUARE, id: 'other' },
      ],
    }),
  );
  expect([faultCodes(job, layout), faultCodes(settled, layout)]).toEqual([[], []]);
});
