import { type Job, memoize } from '@offcut/model';

export const PART_COLORS = 8;

const slotsOf = memoize((job: Job) => new Map(job.parts.map(({ id }, index) => [id, index % PART_COLORS])));

/** Which of the theme's part colours a part has. */
export const colorSlot = (job: Job, partId: string): number => slotsOf(job).get(partId) ?? 0;

export const slotColor = (slot: number): string => `var(--color-part-${slot % PART_COLORS})`;

/** The theme's colours as values, since a canvas cannot read CSS variables. */
export function readPalette(element: Element) {
  const style = getComputedStyle(element);
  const color = (name: string): string => style.getPropertyValue(`--color-${name}`).trim();
  return {
    parts: Array.from({ length: PART_COLORS }, (_, slot) => color(`part-${slot}`)),
    partEdge: color('part-edge'),
    sheet: color('sheet'),
    sheetEdge: color('sheet-edge'),
    surface: color('surface'),
    ink: color('ink'),
    muted: color('muted'),
    accent: color('accent'),
    bad: color('bad'),
    collision: color('collision'),
    warn: color('warn'),
    info: color('info'),
    font: style.fontFamily,
  };
}

export type Palette = ReturnType<typeof readPalette>;
