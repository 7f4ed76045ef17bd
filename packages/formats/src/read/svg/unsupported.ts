import { mapPoint } from '@offcut/geometry/matrix';
import type { Report } from '../report.ts';
import type { Context } from './context.ts';
import { CONTAINERS } from './structure.ts';
import { MARKERS } from './stylesheet.ts';
import { transformText, usesOwnBox } from './transform.ts';
import { childElements, type Element } from './xml.ts';

/** Reports what a viewer shows of an element and Offcut does not read. */
export function noteUnsupported(element: Element, context: Context, report: Report): void {
  const { name, attributes } = element;
  const { own, inherited, matrix } = context;
  if ((own.get('mask') ?? 'none') !== 'none') {
    report.note('unsupported', { kind: 'clipped-element' });
  }
  if (/^(path|line|poly)/.test(name) && MARKERS.some((marker) => inherited.get(marker)?.startsWith('url'))) {
    report.note('unsupported', { kind: 'markers' });
  }
  const isCompound = CONTAINERS.test(name) || name === 'use' || name === 'text';
  if (isCompound && usesOwnBox(context) && /rotate|scale|skew|matrix|%/i.test(transformText(context))) {
    report.note('unsupported', { kind: 'transform-box' });
  }
  if (name === 'image') {
    const [x, y] = ['x', 'y'].map((axis) => Number.parseFloat(attributes.get(axis) ?? '') || 0);
    report.note('unsupported', { kind: 'picture' }, [mapPoint(matrix, [x, y])]);
  } else if (name === 'flowRoot' || childElements(element).some((child) => child.name === 'textPath')) {
    report.note('unsupported', { kind: 'flowed-text' });
  }
}
