import { boxLength, boxWidth, ringBounds } from '@offcut/geometry';
import { type Job, type Part, stockBounds } from '@offcut/model';

/** A part's box at each of its quarter turns, as `[along, across]`. */
export function turnedBoxes({ outline, rotations }: Part): (readonly [number, number])[] {
  const box = ringBounds(outline);
  const [length, width] = [boxLength(box), boxWidth(box)];
  return (rotations === 'free' ? [0, 90] : rotations)
    .filter((angle) => angle % 90 === 0)
    .map((angle) => (angle % 180 === 0 ? [length, width] : [width, length]));
}

/**
 * True only if the stock is sure to hold every part. Boxes laid in rows by their width cover a quarter of every sheet
 * but the last few: two rows in turn fill a row's length, and two sheets in turn a sheet's width.
 */
export function isAmple({ parts, stock, spacing, margin }: Job): boolean {
  const boxes = parts.filter(({ filler }) => !filler).map((part) => ({ part, turns: turnedBoxes(part) }));
  return stock.some((each) => {
    if (each.kind === 'shape') return false;
    const { maxX, maxY } = stockBounds(each);
    const [length, width] = [maxX - 2 * margin, maxY - 2 * margin];
    let area = 0;
    for (const { part, turns } of boxes) {
      const fitting = turns.find(([along, across]) => along <= length && across <= width);
      if (!fitting) return false;
      area += part.quantity * (fitting[0] + spacing) * (fitting[1] + spacing);
    }
    return length === Infinity || (each.quantity ?? Infinity) >= 3 + (4 * area) / (length * width);
  });
}
