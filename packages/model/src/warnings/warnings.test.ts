import { describe, expect, test } from 'vitest';
import { InputError } from '../input-error.ts';
import { parseJob } from '../parse/parse.ts';
import { refusal, warning, worded } from './catalogue.ts';
import { isWarning } from './known-warning.ts';
import { tooLarge, wordedReason } from './too-large.ts';
import { PLAIN_VOICE } from './voice.ts';

const IN_CM = {
  ...PLAIN_VOICE,
  namesPlaces: false,
  length: (mm) => `${mm / 10} cm`,
  size: (length, width) => `${length / 10} by ${width / 10} cm`,
  advice: { ...PLAIN_VOICE.advice, gap: 'the slider' },
};
const open = warning('open-contour', {
  kind: 'left-out',
  file: 'a.dxf',
  count: 1200,
  gap: 2,
  places: [
    [
      [0, 0],
      [1.5, -2],
    ],
    [[3, 4]],
  ],
});

test('a warning is worded from its parameters, also after it was stored as JSON', () => {
  expect(open.message).toBe(
    'a.dxf: left out 1,200 open contours. Join the ends, or raise --gap from 2 mm. At (0, 0) to (1.5, -2), (3, 4) and 1198 more.',
  );
  expect(worded(JSON.parse(JSON.stringify(open)), IN_CM)).toBe(
    'a.dxf: left out 1,200 open contours. Join the ends, or raise the slider from 0.2 cm.',
  );
});

test.each([
  ['no parameters', { code: 'open-contour' }],
  ["a program's own code", { code: 'constructor', parameters: {} }],
  ['a kind that a later release adds', { code: 'open-contour', parameters: { kind: 'later' } }],
])('one with %s keeps its message', (_, given) => {
  expect(worded({ ...given, message: 'Raise --gap from 2 mm.' }, IN_CM)).toBe('Raise --gap from 2 mm.');
});

test('a code tells the parameters only if there are any', () => {
  const bare = { code: 'open-contour', message: '' };
  expect([
    isWarning(open, 'open-contour'),
    isWarning(open, 'speck'),
    isWarning(bare, 'open-contour'),
  ]).toEqual([true, false, false]);
});

test('a refusal is an input error, whose causes are worded in the same voice', () => {
  const error = refusal('no-parts', { file: 'a.dxf', causes: [open] });
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toContain('no closed contour to cut. Offcut left out 1,200 open contours.');
  expect(worded(error.details, IN_CM)).toMatch(/^a\.dxf: the drawing .* Offcut left .* from 0\.2 cm\.$/);
});

describe("an unplaced part's reason", () => {
  const job = parseJob({
    parts: [
      {
        id: 'rail',
        quantity: 1,
        outline: [
          [0, 0],
          [2540, 0],
          [0, 10],
        ],
      },
    ],
    stock: [{ id: 'roll', kind: 'roll', width: 100 }],
    margin: 5,
  });
  const inCm = (reason) => wordedReason(job, { part: 'rail', quantity: 1, reason }, IN_CM);

  test('takes its lengths from the job', () => {
    const stored =
      'larger than every stock at its allowed angles (it measures 2540 x 10 mm, and the margin is 5 mm)';
    expect(tooLarge(job, job.parts[0])).toBe(stored);
    expect(inCm(stored)).toContain('(it measures 254 by 1 cm, and the margin is 0.5 cm)');
  });

  test('stays as it is if it is any other', () => expect(inCm('no 3 mm ply left')).toBe('no 3 mm ply left'));
});
