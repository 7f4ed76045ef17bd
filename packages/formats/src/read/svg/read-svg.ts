import { gunzipSync } from 'node:zlib';
import { pointBounds } from '@offcut/geometry';
import { mapPoint } from '@offcut/geometry/matrix';
import { decodeText } from '../../encoding/decode-text.ts';
import { DRAWING_LIMITS } from '../limits.ts';
import { latin1 } from '../recognize.ts';
import type { Report } from '../report.ts';
import type { DrawingOptions, Sketch } from '../sketch.ts';
import { ElementWalker } from './element-walker.ts';
import { pageOf } from './page.ts';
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
  const [x, y, length, width] = page.box ?? [0, 0, 0, 0];
  const corners = [mapPoint(scale.matrix, [x, y]), mapPoint(scale.matrix, [x + length, y + width])];
  return { figures, labels, scale, pages: page.box ? [pointBounds(corners)] : [] };
}
