import { boxLength, boxWidth, ringBounds } from '@offcut/geometry';
import { type Job, MAX_COPIES, type Part, stockBounds } from '@offcut/model';

/** A part's box at each of its quarter turns, as `[along, across]`. */
export function turnedBoxes({ outline, rotations }: Part): (readonly [number, number])[] {
  const box = ringBounds(outline);
  const [length, width] = [boxLength(box), boxWidth(box)];
  return (rotations === 'free' ? [0, 90] : rotations)
    .filter((angle) => angle % 90 === 0)
    .map((angle) => (angle % 180 === 0 ? [length, width] : [width, length]));
}

/** How many sheets the parts' boxes take in plain rows, widest first. Infinite if one does not fit. */
function sheetsInRows({ parts, spacing }: Job, length: number, width: number): number {
  const boxes = [];
  for (const part of parts.filter(({ filler }) => !filler)) {
    const fitting = turnedBoxes(part).filter(([along, across]) => along <= length && across <= width);
    const [flattest] = fitting.sort((a, b) => a[1] - b[1]);
    if (!flattest) return Infinity;
    boxes.push({ along: flattest[0], across: flattest[1], quantity: part.quantity });
  }
  let [sheets, x, nextRow] = [0, 0, Infinity];
  for (const { along, across, quantity } of boxes.sort((a, b) => b.across - a.across))
    for (let copy = 0; copy < Math.min(quantity, MAX_COPIES); copy++) {
      if (sheets === 0 || x + along > length) {
        if (nextRow + across > width) [sheets, nextRow] = [sheets + 1, 0];
        [x, nextRow] = [0, nextRow + across + spacing];
      }
      x += along + spacing;
    }
  return sheets;
}

/** True only if one of the sheets or the roll is sure to hold every part. */
export function isAmple(job: Job): boolean {
  return job.stock.some((stock) => {
    if (stock.kind === 'shape') return false;
    const { maxX, maxY } = stockBounds(stock);
    const sheets = sheetsInRows(job, maxX - 2 * job.margin, maxY - 2 * job.margin);
    return sheets < Infinity && sheets <= (stock.quantity ?? Infinity);
  });
}
