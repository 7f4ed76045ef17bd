// How large a user unit is.

import type { Point } from '@offcut/geometry';
import { type Matrix, scaling } from '@offcut/geometry/matrix';
import { InputError, MM_PER_UNIT, quote, type Unit } from '@offcut/model';
import { chooseScale } from '../repair/scale.ts';
import { type Report, rounded } from '../report.ts';
import type { DrawingOptions, Scale } from '../sketch.ts';
import { resolutionOf } from './resolution.ts';
import type { Properties } from './stylesheet.ts';
import {
  BadValue,
  fitViewBox,
  isPhysical,
  lengthIn,
  parseViewBox,
  splitLength,
  type ViewBox,
  type Viewport,
} from './values.ts';
import type { SvgDocument } from './xml.ts';

export interface Page {
  readonly scale: Scale;
  readonly viewport: Viewport;
  /** In user units, where the file gives a size. */
  readonly box?: ViewBox;
}

/**
 * The program that saved the file last decides. Inkscape keeps Illustrator's comment, and Illustrator keeps
 * Inkscape's attributes, but only Inkscape writes `standalone` in the XML declaration.
 */
function pixelsOf({
  root: { attributes },
  namesIllustrator,
  hasShortDeclaration,
}: SvgDocument): [perInch: number, whose: string] {
  if (namesIllustrator && hasShortDeclaration) return [72, ', as Illustrator'];
  const inkscape = Number.parseFloat(attributes.get('inkscape:version') ?? '');
  if (inkscape < 0.92 || (!inkscape && attributes.has('sodipodi:version')))
    return [90, ', as Inkscape before 0.92'];
  const isIllustrator =
    namesIllustrator ||
    attributes.has('data-name') ||
    !!attributes.get('xmlns:i')?.includes('AdobeIllustrator');
  return isIllustrator && !inkscape ? [72, ', as Illustrator'] : [96, ''];
}

/** A percentage or `auto` says nothing about size. */
const givesSize = (text = ''): boolean => text.trim() !== '' && !/%|auto|v[wh]/.test(text);

/** In pixels. */
function sideOf(text: string | undefined, pixelsPerInch: number, report: Report): number | undefined {
  if (!text || !givesSize(text)) return undefined;
  try {
    const pixels = lengthIn(text, 0, pixelsPerInch);
    return pixels > 0 ? pixels : undefined;
  } catch (error) {
    if (!(error instanceof BadValue)) throw error;
    throw report.refusal(`the page size ${quote(text)} is not a length. Write it like "210.5mm".`);
  }
}

function pixelsPerUserUnit(
  box: ViewBox | undefined,
  [width, height]: (number | undefined)[],
  aspect?: string,
): Point {
  const even = box && ((width && width / box[2]) || (height && height / box[3]));
  if (!box || !width || !height) return [even || 1, even || 1];
  const [x, , , y] = fitViewBox(box, width, height, aspect);
  return [x, y];
}

/** `style` is the root's. It sizes the page only where the attributes do not, since it is often meant for screens. */
export function pageOf(
  document: SvgDocument,
  style: Properties,
  options: DrawingOptions,
  report: Report,
): Page {
  if (!((options.dpi ?? 1) > 0 && (options.dpi ?? 1) < 1e6))
    throw new InputError('The pixels to the inch must be a number above 0.');
  const { attributes } = document.root;
  const [pixelsPerInch, whose] = pixelsOf(document);
  const texts = ['width', 'height'].map((name) => {
    const [listed, styled] = [attributes.get(name), style.get(name)];
    return !givesSize(listed) && isPhysical(splitLength(styled)?.unit) ? styled : listed;
  });
  const [width, height] = texts.map((text) => sideOf(text, pixelsPerInch, report));
  const viewBox = parseViewBox(attributes.get('viewBox') ?? attributes.get('viewbox'));
  const [x, y] = pixelsPerUserUnit(viewBox, [width, height], attributes.get('preserveAspectRatio'));
  const withPixel = (millimetres: number): Matrix => scaling(x * millimetres, -y * millimetres);
  const isDeclared =
    viewBox && texts.some((text, axis) => [width, height][axis] && isPhysical(splitLength(text)?.unit));
  const box = viewBox ?? (width && height ? ([0, 0, width, height] as const) : undefined);
  const isInPixels = !texts.some((text) => isPhysical(splitLength(text)?.unit));
  const byPaper = box && isInPixels && whose === '' ? resolutionOf([x * box[2], y * box[3]]) : undefined;
  const assumed = byPaper ?? pixelsPerInch;
  // Affinity writes its document's own pixels, and does not say how large they are.
  const others =
    assumed !== pixelsPerInch ? [pixelsPerInch] : !byPaper && attributes.has('xmlns:serif') ? [300, 72] : [];
  const matrix = withPixel(25.4 / (isDeclared ? pixelsPerInch : (options.dpi ?? assumed)));
  const own: Scale = isDeclared
    ? { matrix, basis: 'declared', unit: `${rounded(matrix[0], 6)} mm to the user unit` }
    : options.dpi
      ? { matrix, basis: 'given', unit: `pixels, ${options.dpi} to the inch` }
      : {
          matrix,
          basis: 'assumed',
          unit: `pixels, ${assumed} to the inch${whose}`,
          otherResolutions: others,
        };
  // `px` and `pt` say how large the page's pixel is. Any other unit is that of the numbers in the file.
  const matrixFor = (unit: Unit): Matrix =>
    !isDeclared && (unit === 'px' || unit === 'pt')
      ? withPixel(MM_PER_UNIT[unit])
      : scaling(MM_PER_UNIT[unit], -MM_PER_UNIT[unit]);
  return {
    scale: chooseScale(own, options, report, matrixFor),
    viewport: { width: box?.[2] ?? 0, height: box?.[3] ?? 0, pixelsPerInch },
    box,
  };
}
