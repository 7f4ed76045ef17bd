import {
  boxLength,
  boxWidth,
  counterClockwise,
  type Degrees,
  type Point,
  pointBounds,
  type Region,
  shapeArea,
  subtract,
} from '@offcut/geometry';
import { InputError, type Job, parseJob, quote } from '@offcut/model';
import { elementsAt, readXml, type XmlElement } from '../../encoding/data-xml.ts';

export function isEsicup(opening: string): boolean {
  return /^<(\w+:)?nesting[\s>]/.test(
    opening.replace(/<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>]*>/gs, '').trimStart(),
  );
}

interface Instance {
  readonly name: string;
  readonly polygons: ReadonlyMap<string | undefined, XmlElement>;
}

/**
 * An instance in the ESICUP nesting format. Its numbers are taken as millimetres, and its coordinates as
 * they stand, wherever it says that the origin is: turning the whole problem over changes no result.
 */
export function readEsicup(bytes: Uint8Array, name: string): Job {
  const root = readXml(bytes, name);
  const polygons = elementsAt(root, 'polygons', 'polygon');
  const instance = {
    name,
    polygons: new Map(polygons.map((polygon) => [polygon.attributes.get('id'), polygon])),
  };
  const parts = elementsAt(root, 'problem', 'lot', 'piece').map((piece, index) => ({
    id: piece.attributes.get('id') ?? `piece${index}`,
    quantity: numberOf(instance, piece, 'quantity', 1),
    rotations: rotationsOf(instance, piece),
    ...shapeOf(instance, piece),
  }));
  const stock = stockOf(instance, elementsAt(root, 'problem', 'boards', 'piece'));
  return parseJob({ parts: parts.filter(({ quantity }) => quantity !== 0), stock }, name);
}

function numberOf({ name }: Instance, element: XmlElement, key: string, usual = Number.NaN): number {
  const text = element.attributes.get(key);
  const value = text === undefined ? usual : Number(text.trim() || Number.NaN);
  if (Math.abs(value) <= 1e12) return value;
  throw new InputError(
    `${name}: the ${key} of a <${element.name}> is ${quote(text ?? '')}. It must be a number.`,
  );
}

function rotationsOf(instance: Instance, piece: XmlElement): Degrees[] | 'free' {
  const choices = elementsAt(piece, 'orientation').flatMap(({ children }) => children);
  if (choices.some(({ name }) => name === 'free')) return 'free';
  const other = choices.find(({ name }) => name !== 'enumeration');
  if (other)
    throw new InputError(`${instance.name}: <${other.name}> is not read as an orientation. List the angles.`);
  return choices.length > 0 ? choices.map((choice) => numberOf(instance, choice, 'angle')) : [0];
}

function componentOf(instance: Instance, component: XmlElement): Region {
  const id = component.attributes.get('idPolygon');
  const polygon = instance.polygons.get(id);
  if (!polygon)
    throw new InputError(`${instance.name}: the polygon ${quote(id ?? '')} is missing from <polygons>.`);
  const [dx, dy] = ['xOffset', 'yOffset'].map((key) => numberOf(instance, component, key, 0));
  const outline = elementsAt(polygon, 'lines', 'segment').map(
    (segment): Point => [numberOf(instance, segment, 'x0') + dx, numberOf(instance, segment, 'y0') + dy],
  );
  return { outline, holes: [] };
}

/** A piece is its components together, less those of a negative type, which are holes. */
function shapeOf(instance: Instance, piece: XmlElement): Region {
  const components = elementsAt(piece, 'component');
  if (components.length === 1) return componentOf(instance, components[0]);
  const regions = (isHole: boolean): Region[] =>
    components
      .filter((component) => numberOf(instance, component, 'type', 0) < 0 === isHole)
      .map((component) => componentOf(instance, component))
      .map(({ outline }) => ({
        outline: counterClockwise(outline).map(([x, y]): Point => [x, y]),
        holes: [],
      }));
  const joined = subtract(regions(false), regions(true));
  if (joined.length === 1) return joined[0];
  const id = quote(piece.attributes.get('id') ?? '');
  throw new InputError(
    `${instance.name}: the components of ${id} make ${joined.length} shapes. A piece must be one.`,
  );
}

/** By the convention of these data sets, a single rectangular board is a strip whose length is to be minimized. */
function stockOf(instance: Instance, boards: readonly XmlElement[]): object[] {
  if (boards.length === 0) throw new InputError(`${instance.name} has no board. Add one under <boards>.`);
  return boards.map((board, index) => {
    const id = board.attributes.get('id') ?? `board${index}`;
    const quantity = numberOf(instance, board, 'quantity', 1);
    const shape = shapeOf(instance, board);
    const box = pointBounds(shape.outline);
    const [length, width] = [boxLength(box), boxWidth(box)];
    if (shapeArea(shape) < length * width * (1 - 1e-9)) return { id, kind: 'shape', quantity, ...shape };
    if (boards.length === 1 && quantity === 1) return { id: 'roll', kind: 'roll', width };
    return { id, kind: 'sheet', length, width, quantity };
  });
}
