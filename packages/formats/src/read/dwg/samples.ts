// DWG files for tests and the fuzzer, written by acad-ts.
import type { CadDocument, Entity, XYZ } from '@node-projects/acad-ts';
import { boxPolygon, type Point } from '@offcut/geometry';
import { acad } from './acad.ts';

export { acad };

/** acad-ts does not write R2007 as AutoCAD does. */
export const DWG_RELEASES = ['AC1015', 'AC1018', 'AC1024', 'AC1027', 'AC1032'] as const;

export type DwgRelease = (typeof DWG_RELEASES)[number];

export const xyz = (x: number, y: number, z = 0): XYZ => new acad.XYZ(x, y, z);

export const made = <Made extends object>(Kind: new () => Made, fields: Partial<Made>): Made =>
  Object.assign(new Kind(), fields);

export const dwgCircle = (x: number, y: number, radius: number): Entity =>
  made(acad.Circle, { center: xyz(x, y), radius });

export const dwgPolygon = (points: readonly Point[]): Entity =>
  made(acad.LwPolyline, {
    isClosed: true,
    vertices: points.map(([x, y]) => new acad.LwPolylineVertex(new acad.XY(x, y))),
  });

/** In millimetres. `change` may add more than entities of model space. */
export function dwg(
  entities: readonly Entity[],
  release: DwgRelease = 'AC1032',
  change?: (document: CadDocument) => void,
): Buffer {
  const document = new acad.CadDocument(acad.ACadVersion[release]);
  if (document.header) document.header.insUnits = acad.UnitsType.Millimeters;
  for (const entity of entities) document.modelSpace?.entities.add(entity);
  change?.(document);
  return Buffer.from(acad.DwgWriter.writeToBuffer(document));
}

/** A plate of 80 x 50 with three holes, two of them from a block, and a text. */
export function dwgPlate(release?: DwgRelease): Buffer {
  const block = new acad.BlockRecord('Hole');
  block.entities.add(dwgCircle(0, 0, 3));
  const holes = [10, 70].map((x) => Object.assign(new acad.Insert(block), { insertPoint: xyz(x, 10) }));
  const label = made(acad.TextEntity, { value: 'Größe 2', insertPoint: xyz(30, 5), height: 3 });
  return dwg(
    [
      dwgPolygon(boxPolygon({ minX: 0, minY: 0, maxX: 80, maxY: 50 })),
      dwgCircle(40, 30, 10),
      ...holes,
      label,
    ],
    release,
  );
}
