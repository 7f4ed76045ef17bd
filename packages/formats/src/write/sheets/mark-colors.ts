// Laser software goes by colour, so a mark in a cut's colour would be cut through.
import { isFilled, most } from '@offcut/cam';
import type { Operation, SourcePath, Style } from '@offcut/model';
import { FIRST_TOOL_LAYER, LIGHTBURN_COLORS } from '../../encoding/lightburn-palette.ts';
import { indexedColor } from '../../read/dxf/palette.ts';
import { dxfColor } from '../dxf/color-index.ts';
import { colorDistance, colorOf, INK_INDEX, type Role } from './looks.ts';
import type { Drawn } from './restyle.ts';
import { workName } from './work-layers.ts';

/** AutoCAD's indexes, which every format shows exactly. Grey and green are the stock's and the labels'. */
const USUAL: Readonly<Record<Operation, number>> = {
  pocket: 6,
  groove: 40,
  drill: 4,
  engrave: 5,
  bend: 94,
  seam: 204,
};
const PLAIN = 5;
/** Red is last, since many shops take it for a cut. */
const SPARE = [5, 6, 4, 40, 94, 204, 174, 54, 134, 2, 221, 161, 81, 14, 1];
const ALL = Array.from({ length: 240 }, (_, position) => position + 10);

/** Colours nearer than this, of 441 from black to white, look alike. */
const ALIKE = 64;

/** A colour as each kind of program takes it. */
interface Hue {
  readonly color: string;
  readonly index: number;
  readonly laserLayer: string;
}

const LASER_COLORS = LIGHTBURN_COLORS.slice(0, FIRST_TOOL_LAYER);

function hueOf(color: string, index = dxfColor(color).index): Hue {
  // A dark screen shows index 7 white, and a light one shows white as black.
  const isInk = index === INK_INDEX || colorDistance(color, '#ffffff') < ALIKE / 2;
  const laserLayer = most(LASER_COLORS, (own) => -colorDistance(own, color));
  return { color, index: isInk ? INK_INDEX : index, laserLayer };
}

const indexedHue = (index: number): Hue => hueOf(indexedColor(index), index);

const areAlike = (a: Hue, b: Hue): boolean =>
  a.index === b.index || a.laserLayer === b.laserLayer || colorDistance(a.color, b.color) < ALIKE;

/** The first that is like no other, or else the least alike of those that no cut has. */
function freeHue(wish: number, cuts: readonly Hue[], marks: readonly Hue[]): Hue {
  const taken = [...cuts, ...marks];
  const isFree = (hue: Hue, among: readonly Hue[] = taken): boolean =>
    !among.some((other) => areAlike(hue, other));
  const found = [wish, ...SPARE].find((index) => isFree(indexedHue(index)));
  if (found) return indexedHue(found);
  return most(ALL.map(indexedHue), (hue) => {
    const nearest = taken.reduce(
      (least, { color }) => Math.min(least, colorDistance(color, hue.color)),
      1000,
    );
    return nearest + (isFree(hue, cuts) ? 1000 : 0);
  });
}

const colorKey = (style: Style, role: Role): string => `${colorOf(style, role)} ${style.colorIndex}`;
const workKey = (path: SourcePath): string => `${workName(path)} ${isFilled(path)}`;

/** Gives the colour that a mark must take, or undefined if it keeps its own. Each kind of work gets another. */
export function markColors(drawn: readonly Drawn[]): (style: Style, path: SourcePath) => Style | undefined {
  const marks = drawn.filter(([, { role }]) => role === 'mark');
  if (marks.length === 0) return () => undefined;
  const huesOf = (some: readonly Drawn[]): Map<string, Hue> => {
    const distinct = new Map(some.map(([style, { role }]) => [colorKey(style, role), { style, role }]));
    return new Map(
      [...distinct].map(([key, { style, role }]) => [key, hueOf(colorOf(style, role), style.colorIndex)]),
    );
  };
  const cuts = [...huesOf(drawn.filter(([, { role }]) => role !== 'mark')).values()];
  const clashing = new Set(
    [...huesOf(marks)].flatMap(([key, hue]) => (cuts.some((cut) => areAlike(cut, hue)) ? key : [])),
  );
  const mustChange = (style: Style, { role, operation }: SourcePath): boolean =>
    role === 'mark' &&
    ((!!operation && !style.color && !style.colorIndex) || clashing.has(colorKey(style, role)));
  const taken = [...huesOf(marks.filter(([style, path]) => !mustChange(style, path))).values()];
  const given = new Map<string, Style>();
  for (const [style, path] of marks) {
    if (!mustChange(style, path) || given.has(workKey(path))) continue;
    const hue = freeHue(path.operation ? USUAL[path.operation] : PLAIN, cuts, taken);
    taken.push(hue);
    given.set(workKey(path), { color: hue.color, colorIndex: hue.index });
  }
  return (style, path) => (mustChange(style, path) ? given.get(workKey(path)) : undefined);
}
