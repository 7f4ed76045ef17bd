import {
  boxPolygon,
  encloseShape,
  joinShapes,
  type Polygon,
  ringEdges,
  shapeArea,
  unite,
} from '@offcut/geometry';
import { InputError, type Job, parseJob, parsePart, type SourcePath } from '@offcut/model';

/** A value in a JSON document, which knows its own place for messages. */
class Field {
  constructor(
    readonly value: unknown,
    private readonly file: string,
    private readonly path = '',
  ) {}

  get(key: string): Field {
    const value: unknown = Reflect.get(Object(this.value), key);
    return new Field(value ?? undefined, this.file, this.path ? `${this.path}.${key}` : key);
  }

  get isGiven(): boolean {
    return this.value !== undefined;
  }

  list(): Field[] {
    if (!Array.isArray(this.value)) return this.fail('must be a list.');
    return this.value.map((item, index) => new Field(item, this.file, `${this.path}[${index}]`));
  }

  optionalList(): Field[] {
    return this.isGiven ? this.list() : [];
  }

  number(): number {
    return typeof this.value === 'number' ? this.value : this.fail('must be a number.');
  }

  get place(): string {
    return `${this.file}: ${this.path}`;
  }

  fail(problem: string): never {
    throw new InputError(`${this.place} ${problem}`);
  }
}

interface Piece {
  readonly outline: Polygon;
  readonly holes: readonly Polygon[];
}

export function isJaguaInstance(document: unknown): boolean {
  const root = new Field(document, '');
  return root.get('items').isGiven && !root.get('parts').isGiven;
}

/** A strip, multi-strip or bin instance of jagua-rs or sparrow. Its numbers are taken as millimetres. */
export function readJagua(document: unknown, name: string): Job {
  const root = new Field(document, name);
  const items = root.get('items').list();
  const parts = items.flatMap((item, index) =>
    item.get('demand').number() === 0 ? [] : [partOf(item, index)],
  );
  return parseJob({ parts, stock: stockOf(root) }, name);
}

function ringOf(points: Field): Polygon {
  return points.list().map((point) => {
    const pair = point.list();
    return pair.length === 2 ? [pair[0].number(), pair[1].number()] : point.fail('must be [x, y].');
  });
}

function polygonOf(data: Field): Piece {
  return { outline: ringOf(data.get('outer')), holes: data.get('inner').optionalList().map(ringOf) };
}

function piecesOf(shape: Field): Piece[] {
  const data = shape.get('data');
  switch (shape.get('type').value) {
    case 'rectangle': {
      const [minX, minY] = ['x_min', 'y_min'].map((key) =>
        data.get(key).isGiven ? data.get(key).number() : 0,
      );
      const [maxX, maxY] = [minX + data.get('width').number(), minY + data.get('height').number()];
      return [{ outline: boxPolygon({ minX, minY, maxX, maxY }), holes: [] }];
    }
    case 'simple_polygon':
      return [{ outline: ringOf(data), holes: [] }];
    case 'polygon':
      return [polygonOf(data)];
    case 'multi_polygon':
      return data.list().length > 0 ? data.list().map(polygonOf) : data.fail('must list a polygon.');
    default:
      return shape.get('type').fail('must be rectangle, simple_polygon, polygon or multi_polygon.');
  }
}

function onePiece(shape: Field): Piece {
  const pieces = piecesOf(shape);
  return pieces.length === 1
    ? pieces[0]
    : shape.fail(`has ${pieces.length} separate polygons. List each on its own.`);
}

const areaOf = (pieces: readonly Piece[]): number => pieces.reduce((sum, piece) => sum + shapeArea(piece), 0);

const pathOf = (polygon: Polygon, role: SourcePath['role']): SourcePath => ({
  role,
  closed: true,
  curves: ringEdges(polygon).map(([from, to]) => ({ kind: 'line', from, to })),
});

/** Several polygons are nested as one shape, and cut each by itself. Those that overlap are cut as one. */
function shapeOf(shape: Field): object {
  const given = piecesOf(shape);
  if (given.length === 1) return given[0];
  const pieces = given.map((piece, index) =>
    encloseShape(parsePart({ id: 'piece', ...piece }, `${shape.place}.data[${index}]`), 0),
  );
  const united = unite(pieces);
  const overlap = united.length < pieces.length && areaOf(united) < (1 - 1e-5) * areaOf(pieces);
  const paths = (overlap ? united : pieces).flatMap(({ outline, holes }) => [
    ...holes.map((hole) => pathOf(hole, 'hole')),
    pathOf(outline, 'outline'),
  ]);
  return { ...joinShapes(pieces), source: { paths, texts: [] } };
}

const idOf = (prefix: string, item: Field, index: number): string =>
  `${prefix}${item.get('id').value ?? index}`;

function partOf(item: Field, index: number): object {
  const orientations = item.get('allowed_orientations');
  const angles = orientations.optionalList().map((angle) => angle.number());
  return {
    id: idOf('p', item, index),
    quantity: item.get('demand').value,
    ...shapeOf(item.get('shape')),
    // There, no list allows any angle and an empty list allows no turn.
    rotations: orientations.isGiven ? (angles.length > 0 ? angles : [0]) : 'free',
    minQuality: item.get('min_quality').value,
  };
}

function stockOf(root: Field): object[] {
  const strips = root.get('strips');
  if (strips.isGiven) {
    const [width, maxLength] = [strips.get('height').number(), strips.get('max_width').number()];
    return [{ id: 'roll', kind: 'roll', width, maxLength }];
  }
  if (root.get('bins').isGiven) return root.get('bins').list().flatMap(binOf);
  const height = root.get('strip_height');
  if (!height.isGiven) height.fail('is missing. A jagua-rs instance needs strip_height, strips or bins.');
  return [{ id: 'roll', kind: 'roll', width: height.number() }];
}

function binOf(bin: Field, index: number): object[] {
  const quantity = bin.get('stock').value;
  if (quantity === 0) return [];
  const item = { id: idOf('bin', bin, index), quantity, cost: bin.get('cost').value };
  const { outline, holes } = onePiece(bin.get('shape'));
  // A zone has no holes here, so one that had them is kept whole: the safe side.
  const zones = bin
    .get('zones')
    .optionalList()
    .flatMap((zone) =>
      piecesOf(zone.get('shape')).map((piece) => ({
        quality: zone.get('quality').number(),
        outline: piece.outline,
      })),
    );
  const isSheet = bin.get('shape').get('type').value === 'rectangle' && zones.length === 0;
  if (isSheet && outline[0][0] === 0 && outline[0][1] === 0) {
    return [{ ...item, kind: 'sheet', length: outline[2][0], width: outline[2][1] }];
  }
  return [{ ...item, kind: 'shape', outline, holes, zones }];
}
