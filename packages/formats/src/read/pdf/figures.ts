import { type Box, boxesMeet, type Point } from '@offcut/geometry';
import { styled } from '@offcut/geometry/curves';
import { memoize, type Style } from '@offcut/model';
import { rounded } from '../report.ts';
import type { Clip, Figure } from '../sketch.ts';
import { curvesOf } from './curves.ts';
import type { Page } from './page.ts';
import { isSamePath, overhang } from './path.ts';
import { layerName } from './spots.ts';
import type { ClipPath, Shape } from './state.ts';
import { EDGE } from './tiles.ts';

/** In millimetres. Programs round a clip to whole pixels or points, and so shave what lies at its edge. */
const SHAVING = 0.36;

/**
 * The clips that matter. Programs also clip to the page, to the box of each group, and to a shape itself, to keep its
 * stroke on the inside.
 */
export const clipsOf = ({ path, clips }: Shape, page: Box): ClipPath[] =>
  clips.filter((clip) =>
    clip.isRectangle
      ? overhang(path.box, clip.path.box) > SHAVING && overhang(page, clip.path.box) > EDGE
      : !isSamePath(path, clip.path),
  );

function styleOf({ path, stroke, fill, layer }: Shape, { trim }: Page): Style {
  const ink = stroke?.ink ?? fill?.ink;
  if (!ink) return { layer: layer.name };
  const isPrintersMark = ink.spot === 'All' && !boxesMeet(path.box, trim);
  return {
    layer: isPrintersMark ? 'Registration' : layerName(layer, ink),
    color: ink.color,
    ...(stroke?.dashes && { lineType: 'DASHED', dashes: stroke.dashes.map((length) => rounded(length)) }),
  };
}

/** Makes the figures of shapes on a page whose corner is at `shift`. */
export function figureMaker(page: Page, shift: Point): (shape: Shape, isShown: boolean) => Figure[] {
  const clipOf = memoize(({ path, nonzero }: ClipPath): Clip => {
    const areas = path.subpaths.filter(({ segments }) => segments.length > 0);
    return { shapes: [{ subpaths: areas.map((subpath) => curvesOf(subpath, shift)), nonzero }] };
  });
  return (shape, isShown) => {
    const { path, fill, stroke, layer } = shape;
    const style = styleOf(shape, page);
    const clips = clipsOf(shape, page.box).map(clipOf);
    const traits: Omit<Figure, 'curves' | 'closed'> = {
      hidden: layer.hidden || !isShown,
      fill: fill && !stroke ? { nonzero: fill.nonzero } : undefined,
      backing: fill && stroke ? { nonzero: fill.nonzero, color: fill.ink.color } : undefined,
      width: stroke?.width,
      clips: clips.length > 0 ? clips : undefined,
      standby: fill || stroke ? undefined : 'shape without stroke or fill',
    };
    return path.subpaths.flatMap((subpath) => {
      if (subpath.segments.length === 0 && !stroke) return [];
      const curves = curvesOf(subpath, shift).map((curve) => styled(curve, style));
      // A fill needs no closing, so some programs leave it out. Others only draw back to the start.
      const end = subpath.segments.at(-1)?.at(-1);
      const meets =
        curves[0].kind === 'circle' || (end?.[0] === subpath.start[0] && end[1] === subpath.start[1]);
      return { curves, closed: subpath.closed || meets, ...traits };
    });
  };
}
