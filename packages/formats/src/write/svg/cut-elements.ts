import { type Cut, cutSets, dashesOf, isFilled, type Owned, runsOf, type Sequence } from '@offcut/cam';
import { sameStyle } from '@offcut/geometry/curves';
import type { Style } from '@offcut/model';
import { workTag } from '../../encoding/work-tag.ts';
import { colorOf, layerOf, type Role } from '../sheets/looks.ts';
import type { Frame } from '../text/frame.ts';
import type { TextBuffer } from '../text/text-buffer.ts';
import { curvesElement, openLayer, textElement, xml } from './elements.ts';
import { pathData } from './path-data.ts';
import { shaperAttributes } from './shaper.ts';

export interface SheetCuts extends Sequence {
  readonly frame: Frame;
  /** The running number of the sheet's first placement. */
  readonly firstCopy: number;
  readonly forRouter: boolean;
}

function dashAttributes(style: Style, frame: Frame): string {
  const dashes = dashesOf(style);
  if (!dashes) return '';
  const name = xml(style.lineType ?? 'DASHED');
  // Round ends would fill small gaps, but a dot is nothing without them.
  const ends = dashes.includes(0) ? '' : ' stroke-linecap="butt"';
  return ` stroke-dasharray="${dashes.map((length) => frame.length(length)).join(' ')}"${ends} data-offcut-line-type="${name}"`;
}

/** Writes a sheet's parts in cutting order. A source layer is opened again wherever the order returns to it. */
export function writeCuts(out: TextBuffer, { texts, cuts, frame, firstCopy, forRouter }: SheetCuts): void {
  let openName: string | undefined;
  const add = (layer: string, element: string): void => {
    if (layer !== openName) out.add((openName === undefined ? '' : '</g>\n') + openLayer(layer));
    openName = layer;
    out.add(element);
  };
  const marking = (role: Role, { placement, part }: Owned): string =>
    ` data-offcut-role="${role}" data-offcut-copy="${firstCopy + placement}" data-offcut-part="${xml(part)}"`;
  const purpose = (cut: Cut, closed: boolean): string => {
    const work = workTag(cut);
    return (
      marking(cut.role, cut) +
      (work && ` data-offcut-work="${work}"`) +
      (forRouter ? shaperAttributes(cut, closed) : '')
    );
  };
  const sharing = ({ shared }: Cut): string =>
    shared ? ` data-offcut-shared="${shared.map((edge) => pathData([edge], false, frame)).join('')}"` : '';

  const addFill = (fill: readonly Cut[]): void => {
    const [style] = fill[0].curves;
    const data = fill.map(({ curves }) => pathData(curves, true, frame)).join('');
    const paint = `fill="${xml(colorOf(style, 'mark'))}" fill-rule="evenodd" stroke="none"`;
    add(layerOf(style, 'mark'), `<path d="${data}" ${paint}${purpose(fill[0], true)}/>\n`);
  };
  const addLine = (cut: Cut): void => {
    const runs = runsOf(cut.curves, sameStyle);
    const closed = cut.closed && runs.length === 1;
    for (const run of runs) {
      const paint = ` fill="none" stroke="${xml(colorOf(run[0], cut.role))}"${dashAttributes(run[0], frame)}`;
      const attributes = paint + purpose(cut, closed) + (run === runs[0] ? sharing(cut) : '');
      add(layerOf(run[0], cut.role), curvesElement(run, closed, frame, attributes));
    }
  };

  for (const text of texts) {
    add(
      layerOf(text, 'mark'),
      textElement(text, frame, ` fill="${xml(colorOf(text, 'mark'))}"${marking('mark', text)}`),
    );
  }
  for (const set of cutSets(cuts)) {
    if (isFilled(set[0])) addFill(set);
    else addLine(set[0]);
  }
  if (openName !== undefined) out.add('</g>\n');
}
