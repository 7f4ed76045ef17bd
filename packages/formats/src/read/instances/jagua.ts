import { boxPolygon, type Ring } from '@offcut/geometry';
import { InputError, type Job, parseJob } from '@offcut/model';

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

  fail(problem: string): never {
    throw new InputError(`${this.file}: ${this.path} ${problem}`);
  }
}

interface Piece {
  readonly outline: Ring;
  readonly holes: readonly Ring[];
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

function ringOf(points: Field): Ring {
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
      return data.list().map(polygonOf);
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

const idOf = (prefix: string, item: Field, index: number): string =>
  `${prefix}${item.get('id').value ?? index}`;

function partOf(item: Field, index: number): object {
  const orientations = item.get('allowed_orientations');
  const angles = orientations.optionalList().map((angle) => angle.number());
  return {
    id: idOf('p', item, index),
    quantity: item.get('demand').value,
    ...onePiece(item.get('shape')),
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
