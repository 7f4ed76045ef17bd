// What the canvas and the pictures draw of a part, as path data.
import {
  bodyRings,
  type DrawnShape,
  dashesOf,
  hasTabs,
  isMachined,
  markAreas,
  pathRing,
  periodOf,
} from '@offcut/cam';
import { type Curve, memoize } from '@offcut/model';
import { curvesPath, ringPath } from './path-data.ts';

export interface PartArt {
  /** To be filled by the even-odd rule. */
  readonly body: string;
  /** Given if holding tabs break the body's edge. It is then stroked instead. */
  readonly cuts?: string;
  /** Laid over the body in the edge's colour, so that a pocket never shows the sheet as a hole does. */
  readonly areas: readonly { readonly data: string; readonly shade: number }[];
  /** The marks, by their dashes. */
  readonly lines: readonly { readonly data: string; readonly dashes?: readonly number[] }[];
}

const SHADES = { machined: 0.3, engraved: 0.65 };
/** In pixels, for each dash and gap on average. A finer pattern would look unbroken. */
const SHORTEST_DASH = 4;

export const partArt = memoize((shape: DrawnShape): PartArt => {
  const paths = shape.source?.paths ?? [];
  const byDashes = new Map<string, Curve[]>();
  for (const curve of paths.flatMap(({ role, curves }) => (role === 'mark' ? curves : []))) {
    const key = `${dashesOf(curve)}`;
    const alike = byDashes.get(key) ?? [];
    alike.push(curve);
    byDashes.set(key, alike);
  }
  const areas = markAreas(paths).map((area) => {
    const data = area.map((path) => ringPath(pathRing(path))).join('');
    return [data, { data, shade: isMachined(area[0]) ? SHADES.machined : SHADES.engraved }] as const;
  });
  return {
    body: bodyRings(shape).map(ringPath).join(''),
    cuts: hasTabs(shape)
      ? curvesPath(paths.flatMap(({ role, curves }) => (role === 'mark' ? [] : curves)))
      : undefined,
    areas: [...new Map(areas).values()],
    lines: [...byDashes.values()].map((curves) => ({
      data: curvesPath(curves),
      dashes: dashesOf(curves[0]),
    })),
  };
});

/** In pixels: at their true size, or larger if the gaps would not show. */
export function dashesOnScreen(dashes: readonly number[], pixelsPerMm = 0): number[] {
  const scale = Math.max(pixelsPerMm, (SHORTEST_DASH * dashes.length) / periodOf(dashes));
  return dashes.map((length, at) => Math.max(scale * length, at % 2 === 0 ? 0 : SHORTEST_DASH));
}
