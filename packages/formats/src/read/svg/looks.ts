// How a shape is painted, and what Shaper's attributes or colours say of it.
import { determinant } from '@offcut/geometry/matrix';
import { readLength, type Style, type Use } from '@offcut/model';
import { SHAPER_TYPES } from '../meaning/conventions.ts';
import { isGrey, WHITE } from '../repair/color.ts';
import { rounded } from '../report.ts';
import type { Figure, Meaning } from '../sketch.ts';
import { type Context, paintOf, styleIn } from './context.ts';
import { isPhysical, lengthIn, numbersIn, splitLength } from './values.ts';

const MOST_DASHES = 12;

function lineTypeIn({ inherited, matrix }: Context): Style {
  const listed = numbersIn(inherited.get('stroke-dasharray')?.slice(0, 400)).slice(0, MOST_DASHES);
  const lengths = listed.length % 2 === 0 ? listed : [...listed, ...listed];
  const hasGaps = lengths.some((length, index) => index % 2 === 1 && length > 0);
  if (!hasGaps || lengths.some((length) => !(length >= 0 && length < 1e9))) return {};
  const scale = Math.sqrt(Math.abs(determinant(matrix)));
  const dashes = lengths.map((length) => rounded(length * scale, 4));
  return { lineType: inherited.get('data-offcut-line-type') || 'DASHED', dashes };
}

function widthIn({ inherited, matrix, viewport }: Context): number {
  const { value = 1, unit = '' } = splitLength(inherited.get('stroke-width')) ?? {};
  const width = isPhysical(unit) ? lengthIn(`${value}${unit}`, 0, viewport.pixelsPerInch) : value;
  return width * Math.sqrt(Math.abs(determinant(matrix)));
}

const isMidGrey = (color?: string): boolean => !!color && isGrey(color) && color > '#3' && color < '#d';

/** Shaper's older files have no attributes, and go by colour alone. */
function byShaperColor(fill?: string, stroke?: string): Use | undefined {
  if ((stroke ?? fill) === '#0068ff') return 'ignore';
  if (isMidGrey(fill)) return 'pocket';
  return isMidGrey(stroke) && (!fill || fill === WHITE) ? 'groove' : undefined;
}

function shaperMeaning({ inherited }: Context, fill?: string, stroke?: string): Meaning | undefined {
  if (!inherited.has('xmlns:shaper')) return undefined;
  const type = inherited.get('shaper:cutType') ?? inherited.get('shaper:pathType') ?? '';
  const use = SHAPER_TYPES.get(type.toLowerCase()) ?? byShaperColor(fill, stroke);
  const depth = Math.abs(readLength(inherited.get('shaper:cutDepth') ?? '') ?? 0) || undefined;
  return use || depth ? { use: use ?? 'cut', depth } : undefined;
}

export function looksIn(
  context: Context,
): { style: Style } & Pick<Figure, 'fill' | 'backing' | 'standby' | 'meaning' | 'hasArrowheads' | 'width'> {
  const [fill, stroke] = [paintOf(context, 'fill'), paintOf(context, 'stroke')];
  const nonzero = context.inherited.get('fill-rule') !== 'evenodd';
  return {
    style: { ...styleIn(context, stroke ?? fill), ...(stroke && lineTypeIn(context)) },
    fill: fill && !stroke ? { nonzero } : undefined,
    backing: fill && stroke ? { nonzero, color: fill } : undefined,
    standby: fill || stroke ? undefined : 'shape without stroke or fill',
    width: stroke ? widthIn(context) : undefined,
    hasArrowheads: ['marker-start', 'marker-end'].some((end) =>
      context.inherited.get(end)?.startsWith('url'),
    ),
    meaning: shaperMeaning(context, fill, stroke),
  };
}
