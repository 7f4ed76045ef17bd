import { mapPoint } from '@offcut/geometry/matrix';
import { counted, type Report } from '../report.ts';
import type { Context } from './context.ts';
import { CONTAINERS } from './structure.ts';
import { MARKERS } from './stylesheet.ts';
import { transformText, usesOwnBox } from './transform.ts';
import { childElements, type Element } from './xml.ts';

/** Reports what a viewer shows of an element and Offcut does not read. */
export function noteUnsupported(element: Element, context: Context, report: Report): void {
  const { name, attributes } = element;
  const { own, inherited, matrix } = context;
  const note = (describe: (count: number) => string): void => report.note('unsupported', describe);
  if (['clip-path', 'mask'].some((property) => (own.get(property) ?? 'none') !== 'none')) {
    note((n) => `read ${counted(n, 'clipped or masked element')} whole. Clipping does not make a cut line.`);
  }
  if (/^(path|line|poly)/.test(name) && MARKERS.some((marker) => inherited.get(marker)?.startsWith('url'))) {
    note((n) => `left out the arrowheads or other markers of ${counted(n, 'line')}.`);
  }
  const isCompound = CONTAINERS.test(name) || name === 'use' || name === 'text';
  if (isCompound && usesOwnBox(context) && /rotate|scale|skew|matrix|%/i.test(transformText(context))) {
    note(
      (n) =>
        `may have misplaced ${counted(n, 'group or text', 'groups or texts')} with a transform-box. Ungroup, or convert to paths.`,
    );
  }
  if (name === 'image') {
    const [x, y] = ['x', 'y'].map((axis) => Number.parseFloat(attributes.get(axis) ?? '') || 0);
    const describe = (n: number): string => `left out ${counted(n, 'picture')}. Trace it if it is to be cut.`;
    report.note('unsupported', describe, [mapPoint(matrix, [x, y])]);
  } else if (name === 'flowRoot' || childElements(element).some((child) => child.name === 'textPath')) {
    note((n) => `left out ${counted(n, 'flowed or curved text')}. Convert it to paths to keep it.`);
  }
}
