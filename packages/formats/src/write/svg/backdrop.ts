import { bodyRings, isMachined, markAreas, partPaths } from '@offcut/cam';
import { boxLength, boxWidth, growBox } from '@offcut/geometry';
import type { Job, Part, Unit } from '@offcut/model';
import { PALETTE, POCKET_SHADE, tintOf } from '../sheets/looks.ts';
import type { SheetView } from '../sheets/sheet-view.ts';
import { decimal, Frame } from '../text/frame.ts';
import { pathData, ringData } from './path-data.ts';

/**
 * The picture's fills. A filled shape with open holes would repeat contours that are already there to be cut,
 * so the fills make up a pattern that paints the sheet: viewers show it, and cutting software has no path to see.
 */
export class Backdrop {
  private readonly ids = new Map<string, string>();
  private readonly positions: ReadonlyMap<string, number>;

  constructor(
    private readonly job: Job,
    private readonly unit: Unit,
  ) {
    this.positions = new Map(job.parts.map(({ id }, index) => [id, index]));
  }

  /** The pattern `id`, to be used where the frame draws the sheet. */
  pattern(id: string, view: SheetView, frame: Frame): string {
    // The tile is a little larger than the sheet, so that its far edges do not bleed in.
    const tile = growBox(view.bounds, boxWidth(view.bounds) / 100);
    const [x, y] = [frame.x([tile.minX, 0]), frame.y([0, tile.maxY])];
    const size = `width="${frame.length(boxLength(tile))}" height="${frame.length(boxWidth(tile))}"`;
    const local = new Frame(this.unit, [-tile.minX, tile.maxY], true);
    const shapes: string[] = [];
    const copies = view.sheet.placements.map((pose) => {
      const turn = pose.rotation === 0 ? '' : ` rotate(${decimal(-pose.rotation, 6)})`;
      const move = `translate(${local.x([pose.x, 0])} ${local.y([0, pose.y])})`;
      const href = this.shapeId(pose.part, shapes);
      return `<use xlink:href="#${href}" transform="${move}${turn}${pose.mirrored ? ' scale(-1 1)' : ''}"/>\n`;
    });
    return [
      `<defs>\n${shapes.join('')}`,
      `<pattern id="${id}" patternUnits="userSpaceOnUse" x="${x}" y="${y}" ${size}>\n`,
      `<rect ${size} fill="${PALETTE.stock}"/>\n`,
      ...view.zones.map(
        ({ outline }) => `<path d="${ringData(outline, local)}" fill="${PALETTE.zone}" opacity="0.6"/>\n`,
      ),
      copies.join(''),
      '</pattern>\n</defs>\n',
    ].join('');
  }

  /** Adds the part's shape to `shapes` the first time that it is asked for. */
  private shapeId(partId: string, shapes: string[]): string {
    const known = this.ids.get(partId);
    if (known) return known;
    const index = this.positions.get(partId) ?? 0;
    const part: Part = this.job.parts[index];
    const id = `fill-${index + 1}`;
    const frame = new Frame(this.unit, [0, 0], true);
    const data = bodyRings(part).map((ring) => ringData(ring, frame));
    const body = `d="${data.join('')}" fill="${tintOf(index)}" fill-rule="evenodd"/>\n`;
    const pockets = markAreas(partPaths(part).filter(isMachined))
      .map((area) => area.map(({ curves }) => pathData(curves, true, frame)).join(''))
      .map(
        (area) => `<path d="${area}" fill="#000000" fill-opacity="${POCKET_SHADE}" fill-rule="evenodd"/>\n`,
      );
    shapes.push(
      pockets.length > 0
        ? `<g id="${id}">\n<path ${body}${pockets.join('')}</g>\n`
        : `<path id="${id}" ${body}`,
    );
    this.ids.set(partId, id);
    return id;
  }
}
