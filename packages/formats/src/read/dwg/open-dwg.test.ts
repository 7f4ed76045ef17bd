import type { DwgStreamWriterBase, Entity, Region } from '@node-projects/acad-ts';
import { InputError } from '@offcut/model';
import { describe, expect, test, vi } from 'vitest';
import { unscrambled } from '../dxf/acis/sat.ts';
import { openDrawing } from '../open-drawing.ts';
import { type Drawing, readDrawing } from '../read-drawing.ts';
import { readSketch } from '../read-sketch.ts';
import { Report } from '../report.ts';
import type { Sketch } from '../sketch.ts';
import { areaOf, codes, corners, shapes, warningOf } from '../testing/drawings.ts';
import { regionEntities, sab, sat, straightEdges } from '../testing/regions.ts';
import { acad, hasChecksum, unpack } from './acad.ts';
import { storedData } from './data-store.ts';
import { DwgObjects } from './objects.ts';
import { DWG_RELEASES, dwg, dwgCircle, dwgPlate, dwgPolygon, made, xyz } from './samples.ts';
import { sectionsOf } from './sections.ts';

const read = async (file: Uint8Array): Promise<Drawing> =>
  readDrawing(await openDrawing(file, 'plate.dwg'), 'plate.dwg');
const sketch = async (file: Uint8Array): Promise<Sketch> =>
  readSketch(await openDrawing(file, 'a.dwg'), {}, new Report('a.dwg'));

const xy = (x: number, y: number) => new acad.XY(x, y);
const line = (x: number, y: number, toX: number, toY: number): Entity =>
  made(acad.Line, { startPoint: xyz(x, y), endPoint: xyz(toX, toY) });
const FRAME = regionEntities([corners(0, 0, 30, 20), corners(5, 5, 10, 10)].map(straightEdges));
const FREE = { spend: () => {} };

function hatch(...edges: InstanceType<typeof acad.HatchBoundaryPath>['edges']): Entity {
  const solid = made(acad.Hatch, { isSolid: true, pattern: new acad.HatchPattern('SOLID') });
  solid.paths.push(new acad.HatchBoundaryPath(edges));
  return solid;
}

// The library writes regions without their data, so this writes those in its place.
Reflect.set(acad.DwgObjectWriter.prototype, '_writeRegion', function (this: object, region: Region): void {
  const writer: DwgStreamWriterBase = Reflect.get(this, '_writer');
  const { binaryData, modelerFormatVersion } = region;
  writer.writeBit(false);
  writer.writeBit(true);
  writer.writeBitShort(modelerFormatVersion);
  if (modelerFormatVersion === 1) writer.writeBitLong(binaryData.length);
  writer.writeBytes(modelerFormatVersion === 1 ? unscrambled(binaryData) : binaryData);
  writer.writeBitLong(0);
});

function oldPolyline(): Entity {
  const polyline = made(acad.Polyline2D, { isClosed: true });
  for (const [x, bulge] of [
    [0, 1],
    [20, 0],
  ]) {
    polyline.vertices.push(
      made(acad.Vertex2D, { location: xyz(x, 0), bulge, owner: polyline, handle: 900 + x }),
    );
  }
  return polyline;
}

test.each(DWG_RELEASES)('reads a plate with its block and its text from %s', async (release) => {
  const drawing = await read(dwgPlate(release));
  expect([shapes(drawing), codes(drawing)]).toEqual([['80x50 with 3'], []]);
  expect(drawing.parts[0].source?.texts).toMatchObject([{ text: 'Größe 2', at: [30, 5], height: 3 }]);
});

describe.each(['AC1015', 'AC1032'] as const)('%s', (release) => {
  test.each<[string, () => Entity[], number]>([
    [
      'a flipped arc',
      () => [
        made(acad.Arc, { center: xyz(5, 0), radius: 10, endAngle: Math.PI / 2, normal: xyz(0, 0, -1) }),
        line(-15, 0, -5, 10),
      ],
      25 * Math.PI - 50,
    ],
    [
      'an ellipse',
      () => [made(acad.Ellipse, { majorAxisEndPoint: xyz(0, 20), radiusRatio: 0.5 })],
      200 * Math.PI,
    ],
    ['an old polyline', () => [oldPolyline()], 50 * Math.PI],
    [
      'a spline',
      () => [
        made(acad.Spline, {
          degree: 2,
          knots: [0, 0, 0, 1, 1, 1],
          controlPoints: [xyz(0, 0), xyz(10, 20), xyz(20, 0)],
        }),
        line(20, 0, 0, 0),
      ],
      400 / 3,
    ],
    [
      'a face',
      () => [
        made(acad.Face3D, { secondCorner: xyz(20, 0), thirdCorner: xyz(20, 10), fourthCorner: xyz(0, 10) }),
      ],
      200,
    ],
    [
      'a mesh',
      () => [
        made(acad.Mesh, {
          vertices: [xyz(0, 0), xyz(9, 0), xyz(9, 9), xyz(0, 9)],
          faces: [
            [0, 1, 2],
            [0, 2, 3],
          ],
        }),
      ],
      81,
    ],
    [
      'a hatch with part of an ellipse',
      () => [
        hatch(
          made(acad.HatchBoundaryPathEllipse, {
            majorAxisEndPoint: xy(20, 0),
            minorToMajorRatio: 0.5,
            startAngle: 0,
            endAngle: Math.PI / 3,
            counterClockWise: true,
          }),
          made(acad.HatchBoundaryPathLine, { start: xy(10, 5 * Math.sqrt(3)), end: xy(0, 0) }),
          made(acad.HatchBoundaryPathLine, { start: xy(0, 0), end: xy(20, 0) }),
        ),
      ],
      (200 * Math.PI) / 6,
    ],
    [
      'a region in text',
      () => [made(acad.Region, { binaryData: Buffer.from(sat(FRAME)), modelerFormatVersion: 1 })],
      500,
    ],
    [
      'a region in binary',
      () => [made(acad.Region, { binaryData: sab(FRAME), modelerFormatVersion: 2 })],
      500,
    ],
  ])('has %s', async (_, entities, area) => {
    expect(areaOf(await read(dwg(entities(), release)))).toBeCloseTo(area, 0);
  });

  test('has units, layers, colours and line types', async () => {
    const dashed = new acad.LineType('Mine');
    for (const length of [2, -1]) dashed.addSegment(made(acad.LineTypeSegment, { length }));
    const layer = Object.assign(new acad.Layer('Bend'), { color: new acad.Color(3), lineType: dashed });
    const off = Object.assign(new acad.Layer('Off'), { isOn: false });
    const entities = [{ layer }, { layer, color: new acad.Color(1), lineTypeScale: 2 }, { layer: off }].map(
      (looks) => Object.assign(dwgCircle(0, 0, 1), looks),
    );
    const file = dwg(entities, release, ({ header }) => Object.assign(header ?? {}, { insUnits: 5 }));
    expect((await sketch(file)).figures).toMatchObject([
      {
        hidden: false,
        curves: [{ radius: 10, layer: 'Bend', colorIndex: 3, lineType: 'MINE', dashes: [20, 10] }],
      },
      { hidden: false, curves: [{ colorIndex: 1, dashes: [40, 20] }] },
      { hidden: true },
    ]);
  });

  test('has paper space, and reports what is not read', async () => {
    const withSheet = (entities: Entity[]): Buffer =>
      dwg(entities, release, ({ paperSpace }) => paperSpace?.entities.add(dwgPolygon(corners(0, 0, 40, 30))));
    expect(shapes(await read(withSheet([])))).toEqual(['40x30']);
    const drawing = await read(
      withSheet([dwgCircle(0, 0, 5), new acad.Solid3D(), made(acad.Ray, { direction: xyz(1, 0) })]),
    );
    expect([shapes(drawing), codes(drawing).sort()]).toEqual([
      ['10x10'],
      ['annotation', 'paper-space', 'unsupported'],
    ]);
  });
});

test('finds a region’s data in the data store, whole or in pages', () => {
  const store = Buffer.alloc(1000);
  const put = (at: number, ...values: number[]): void => {
    for (const [index, value] of values.entries()) store.writeUInt32LE(value, at + 4 * index);
  };
  // The segments: their index at 100, the data's index at 200, the data at 400, and a page at 700.
  put(24, 100, 0, 4, 0, 1);
  put(148, 0, 0, 0, 200, 0, 0, 400, 0, 0, 700, 0, 0);
  put(248, 2, 0, 2, 0, 0, 2, 20, 0);
  put(436, 8, 0, 0, 20, 1, 0x2f, 0, 0, 20, 1, 0x30, 0, 16);
  put(528, 2, 0x4241, 0, 0, 0xbb106bb1, 0, 0, 2, 0, 0, 0, 0, 0, 3, 0, 3, 0);
  put(772, 1, 0, 0x43);
  expect([...storedData(store, new Set([0x2f, 0x30]), FREE)].join(' ')).toBe('47,AB 48,CC');
});

describe('a bad file', () => {
  const patched = (at: number, text: string): Buffer => {
    const file = dwgPlate();
    file.write(text, at, 'latin1');
    return file;
  };

  test.each<[() => Uint8Array, RegExp]>([
    [() => patched(0, 'AC1014'), /older than AutoCAD 2000\. Save it as/],
    [() => patched(0, 'AC2.10'), /older than AutoCAD 2000/],
    [() => patched(0, 'AC1040'), /version AC1040.*Save it as/],
    [() => patched(0, 'hello!'), /does not start as a DWG/],
    [() => patched(0x18, '\x01'), /password/],
    [() => patched(0, 'AC1021'), /damaged or cut short/],
    [() => dwgPlate().subarray(0, 3000), /^plate\.dwg: .*damaged or cut short.*RECOVER/],
    [() => dwgPlate('AC1015').subarray(0, 3000), /damaged or cut short/],
  ])('is refused with its cause and the fix (%#)', async (file, message) => {
    await expect(read(file())).rejects.toThrow(message);
  });

  test.each(['AC1015', 'AC1032'] as const)(
    'of %s with a changed byte reads as before or is refused, in silence',
    async (release) => {
      const printers = (['log', 'warn', 'error', 'assert'] as const).map((name) => vi.spyOn(console, name));
      const file = dwgPlate(release);
      const outcomes = new Set<string>();
      for (let at = 0x20; at < file.length; at += Math.ceil(file.length / 150)) {
        const outcome = await read(file.with(at, file[at] ^ 0x14)).then(
          (drawing) => areaOf(drawing).toFixed(3),
          (error) => (error instanceof InputError ? 'refused' : String(error)),
        );
        outcomes.add(outcome);
      }
      expect([...outcomes].sort()).toEqual([(4000 - 118 * Math.PI).toFixed(3), 'refused']);
      expect(printers.flatMap(({ mock }) => mock.calls)).toEqual([]);
      vi.restoreAllMocks();
    },
  );

  test('with a wrong count behind a right checksum loses that entity, and says so', async () => {
    const points = Array.from({ length: 300 }, (_, at): [number, number] => [at, at % 2]);
    const file = dwg([dwgCircle(0, 0, 5), dwgPolygon(points)], 'AC1015');
    const { all } = new DwgObjects(file, 1015, sectionsOf(file, 1015, FREE), new Report('a.dwg'));
    const [{ start, end }] = all.filter(({ type }) => type === acad.ObjectType.LWPOLYLINE);
    // The count is 300 in four bytes, at any bit. Its last byte gets a high bit.
    const bits = [...file.subarray(start, start + 40)]
      .map((byte) => byte.toString(2).padStart(8, '0'))
      .join('');
    const bit = bits.indexOf(`0010110000000001${'0'.repeat(16)}`) + 25;
    file[start + (bit >> 3)] |= 0x80 >> (bit & 7);
    file.writeUInt16LE(acad.CRC8StreamHandler.getCRCValue(0xc0c1, file, start, end - start), end);
    expect(hasChecksum(file, start, end)).toBe(true);
    const drawing = await read(file);
    expect(shapes(drawing)).toEqual(['10x10']);
    expect(warningOf(drawing, 'damaged')?.message).toContain('"LWPOLYLINE" that could not be decoded');
  });

  test('is read if its only faults are in what is not needed', async () => {
    const file = dwg([dwgCircle(0, 0, 5)], 'AC1015', ({ header }) =>
      Object.defineProperty(header, 'dimensionTextHeight', { value: 0 }),
    );
    const { all } = new DwgObjects(file, 1015, sectionsOf(file, 1015, FREE), new Report('a.dwg'));
    for (const { type, end } of all) if (type === acad.ObjectType.DIMSTYLE) file[end] ^= 1;
    expect(shapes(await read(file))).toEqual(['10x10']);
  });

  test('is refused if a count of bytes runs off the end of its page', () => {
    expect(() => unpack(Buffer.alloc(9), 100, 2004)).toThrow('longer than it says');
  });

  test('cannot repeat more bytes than its page holds', () => {
    const for2004 = Buffer.from([1, 1, 2, 3, 4, 0x20, ...Buffer.alloc(99), 1, 0, 0, 0x11, 0, 0]);
    const for2007 = Buffer.from([0x20, 0, 0, 1, 7, 0x2f, 0, 0, 0xff, 0xf8, 0, 0]);
    expect(() => unpack(for2004, 100, 2004)).toThrow('longer than it says');
    expect(() => unpack(for2007, 100, 2007)).toThrow('longer than it says');
  });
});
