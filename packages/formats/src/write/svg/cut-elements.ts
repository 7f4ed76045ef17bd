import { type Cut, type Owned, runsOf, type Sequence } from '@offcut/cam';
import { sameStyle } from '@offcut/geometry/curves';
import { colorOf, layerOf, type Role } from '../sheets/looks.ts';
import type { Frame } from '../text/frame.ts';
import type { TextBuffer } from '../text/text-buffer.ts';
import { curvesElement, openLayer, textElement, xml } from './elements.ts';
import { pathData } from './path-data.ts';

/**
 * Writes a sheet's parts in cutting order. A source layer is opened again wherever the order returns to it.
 * `firstCopy` is the running number of the sheet's first placement.
 */
export function writeCuts(out: TextBuffer, { texts, cuts }: Sequence, frame: Frame, firstCopy: number): void {
  let openName: string | undefined;
  const add = (layer: string, element: string): void => {
    if (layer !== openName) out.add((openName === undefined ? '' : '</g>\n') + openLayer(layer));
    openName = layer;
    out.add(element);
  };
  const marking = (role: Role, { placement, part }: Owned): string =>
    ` data-offcut-role="${role}" data-offcut-copy="${firstCopy + placement}" data-offcut-part="${xml(part)}"`;

  const sharing = ({ shared }: Cut): string =>
    shared ? ` data-offcut-shared="${shared.map((edge) => pathData([edge], false, frame)).join('')}"` : '';
  for (const text of texts) {
    add(
      layerOf(text, 'mark'),
      textElement(text, frame, ` fill="${xml(colorOf(text, 'mark'))}"${marking('mark', text)}`),
    );
  }
  for (const cut of cuts) {
    const runs = runsOf(cut.curves, sameStyle);
    for (const run of runs) {
      const attributes = ` fill="none" stroke="${xml(colorOf(run[0], cut.role))}"${marking(cut.role, cut)}${run === runs[0] ? sharing(cut) : ''}`;
      add(layerOf(run[0], cut.role), curvesElement(run, cut.closed && runs.length === 1, frame, attributes));
    }
  }
  if (openName !== undefined) out.add('</g>\n');
}
