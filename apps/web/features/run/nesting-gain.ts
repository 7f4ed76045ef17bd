import { boxLength, boxWidth, IDENTITY_POSE, type Pose } from '@offcut/geometry';
import { type Job, type Layout, measureLayout, type Part, partOf, posedBounds, stockOf } from '@offcut/model';

/**
 * What a layout on sheets saves over cutting each part from a rectangle of its own, with no waste between the
 * rectangles. Unlike utilization, it grows with the remnant. Undefined on other stock, and if nothing is saved.
 */
export function nestingGain(job: Job, layout: Layout): { share: number; cents?: number } | undefined {
  const stock = layout.sheets.map((sheet) => stockOf(job, sheet.stock));
  if (stock.length === 0 || stock.some(({ kind }) => kind !== 'sheet')) return undefined;
  function rectangleOf({ outline }: Part, pose: Pose): number {
    const box = posedBounds(outline, pose);
    return (boxLength(box) + job.spacing) * (boxWidth(box) + job.spacing);
  }
  let rectangles = 0;
  for (const { placements, repeat } of layout.sheets) {
    for (const placement of placements) {
      const part = partOf(job, placement.part);
      rectangles += repeat * Math.min(rectangleOf(part, placement), rectangleOf(part, IDENTITY_POSE));
    }
  }
  const { stockArea, material, sheets, cost } = measureLayout(job, layout);
  const saved = rectangles - (stockArea * material) / sheets;
  if (saved <= 0) return undefined;
  const isPriced = stock.every((each) => each.kind === 'sheet' && each.cost !== undefined);
  return {
    share: saved / rectangles,
    cents: isPriced ? Math.round((100 * cost * saved) / stockArea) : undefined,
  };
}
