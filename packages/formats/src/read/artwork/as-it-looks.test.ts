import { InputError } from '@offcut/model';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { areaOf, read, svg } from '../testing/drawings.ts';

const SIDE = 160;
const PAGE = 'width="200mm" height="200mm" viewBox="0 0 200 200"';

/** Each box's edges lie on lines of its own, so that no two run together. */
const boxes = fc
  .array(
    fc.record({
      at: fc.tuple(fc.nat(4), fc.nat(4)),
      size: fc.tuple(fc.nat(4), fc.nat(4)),
      isWhite: fc.boolean(),
    }),
    { minLength: 1, maxLength: 7 },
  )
  .map((drawn) =>
    drawn.map(({ at, size, isWhite }, index) => ({
      x: 16 * at[0] + 2 * index,
      y: 16 * at[1] + 2 * index,
      length: 16 * (size[0] + 1),
      width: 16 * (size[1] + 1),
      isWhite: isWhite && index > 0,
    })),
  );

test('black and white boxes give parts with the area that is black', () => {
  fc.assert(
    fc.property(boxes, (drawn) => {
      const black = new Uint8Array(SIDE * SIDE);
      const covered = drawn.map(({ x, y, length, width, isWhite }) => {
        let wasBlack = 0;
        for (let row = y; row < y + width; row++) {
          for (let at = row * SIDE + x; at < row * SIDE + x + length; at++) wasBlack += black[at];
          black.fill(isWhite ? 0 : 1, row * SIDE + x, row * SIDE + x + length);
        }
        return wasBlack;
      });
      // A white shape on nothing is taken for a part, and one that a later shape covers is read all the same.
      const isUnder = (a, b) =>
        a.x > b.x && a.y > b.y && a.x + a.length < b.x + b.length && a.y + a.width < b.y + b.width;
      fc.pre(!drawn.some((box, index) => drawn.slice(index + 1).some((later) => isUnder(box, later))));
      fc.pre(drawn.every(({ isWhite }, index) => !isWhite || covered[index] > 0) && black.includes(1));
      const file = drawn.map(
        ({ x, y, length, width, isWhite }) =>
          `<rect x="${x}" y="${y}" width="${length}" height="${width}" fill="${isWhite ? 'white' : 'black'}"/>`,
      );
      expect(areaOf(read(svg(file.join(''), PAGE)))).toBeCloseTo(
        black.reduce((sum, cell) => sum + cell, 0),
        1,
      );
    }),
    { seed: 16, numRuns: 200 },
  );
});

const number = fc.integer({ min: 0, max: 24 }).map((step) => 5 * step);
const paint = fc.constantFrom(
  'fill="black"',
  'fill="white"',
  'fill="gold"',
  'fill="none" stroke="red"',
  'fill="none" stroke="blue"',
  'fill="none" stroke="red" stroke-dasharray="2"',
);
const shape = fc
  .tuple(
    fc.nat(4),
    number,
    number,
    number,
    number,
    paint,
    fc.constantFrom('', '', 'Pocket', 'DADO_D4', 'Engrave', 'clip'),
  )
  .map(([kind, a, b, c, d, look, layer]) => {
    const element = [
      `<rect x="${a}" y="${b}" width="${c + 5}" height="${d + 5}" ${look}/>`,
      `<circle cx="${a}" cy="${b}" r="${c / 2 + 1}" ${look}/>`,
      `<path d="M${a} ${b}H${c}" ${look}/>`,
      `<path d="M${a} ${b}V${d}" ${look}/>`,
      `<path d="M${a + 1} ${b}h${c + 9}v${d + 9}h${-c - 19}v${-d - 9}h8" ${look}/>`,
    ][kind];
    return layer === 'clip'
      ? `<g clip-path="url(#c)">${element}</g>`
      : layer
        ? `<g id="${layer}">${element}</g>`
        : element;
  });

test('any mix of looks, by default and by each choice, gives valid parts or a refusal', () => {
  fc.assert(
    fc.property(fc.array(shape, { minLength: 1, maxLength: 9 }), (drawn) => {
      const file = svg(`<clipPath id="c"><circle cx="60" cy="60" r="50"/></clipPath>${drawn.join('')}`, PAGE);
      try {
        const drawing = read(file);
        expect(areaOf(drawing)).toBeGreaterThan(0);
        for (const { options } of drawing.warnings.flatMap(({ choices = [] }) => choices))
          read(file, options);
      } catch (error) {
        if (!(error instanceof InputError && error.details?.code === 'no-parts')) throw error;
      }
    }),
    { seed: 16, numRuns: 100 },
  );
});
