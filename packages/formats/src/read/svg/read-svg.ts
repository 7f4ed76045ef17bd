import { gunzipSync } from 'node:zlib';
import { boxLength, boxWidth, pointBounds } from '@offcut/geometry';
import { curveStart } from '@offcut/geometry/curves';
import { invert, mapPoint } from '@offcut/geometry/matrix';
import { decodeText } from '../../encoding/decode-text.ts';
import { DRAWING_LIMITS } from '../limits.ts';
import { latin1 } from '../recognize.ts';
import type { Report } from '../report.ts';
import type { DrawingOptions, Figure, Sketch } from '../sketch.ts';
import { ElementWalker } from './element-walker.ts';
import { type Page, pageOf } from './page.ts';
import { Stylesheet } from './stylesheet.ts';
import { DEFAULT_FONT_SIZE } from './values.ts';
import { parseXml } from './xml.ts';

function unpack(bytes: Uint8Array, report: Report): Uint8Array {
  if (latin1(bytes, 2) !== '\x1f\x8b') return bytes;
  try {
    return gunzipSync(bytes, { maxOutputLength: DRAWING_LIMITS.fileBytes });
  } catch (error) {
    throw report.refusal(
      error instanceof RangeError
        ? `the file unpacks to more than ${DRAWING_LIMITS.fileBytes / 1e6} MB. Save only the parts.`
        : 'the compressed file is damaged. Save it as plain SVG.',
    );
  }
}

/** A white rectangle without a stroke that covers the page. Cut, it would turn every part into a hole. */
function isBackground({ curves, fill }: Figure, { box, scale }: Page): boolean {
  if (!box || !fill || curves.length > 5 || curves[0].color !== '#ffffff') return false;
  if (curves.some(({ kind }) => kind !== 'line')) return false;
  const drawn = pointBounds(curves.map((curve) => mapPoint(invert(scale.matrix), curveStart(curve))));
  return boxLength(drawn) > 0.99 * box[2] && boxWidth(drawn) > 0.99 * box[3];
}

export function readSvg(packed: Uint8Array, options: DrawingOptions, report: Report): Sketch {
  const bytes = unpack(packed, report);
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(latin1(bytes, 200))?.[1];
  const document = parseXml(decodeText(bytes, declared), report);
  const stylesheet = new Stylesheet(document.elements, report);
  const page = pageOf(document, stylesheet.propertiesOf(document.root), options, report);
  const { scale, viewport } = page;
  const walker = new ElementWalker(document, stylesheet, options, report);
  const context = { matrix: scale.matrix, viewport, fontSize: DEFAULT_FONT_SIZE, undisplayed: false };
  walker.draw(document.root, { ...context, own: new Map(), inherited: new Map() });
  const { figures, labels } = walker;
  if (figures.length > 1 && isBackground(figures[0], page))
    figures[0] = { ...figures[0], standby: 'page background' };
  return { figures, labels, scale };
}
