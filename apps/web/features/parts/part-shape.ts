import type { DrawnShape } from '@offcut/cam';
import type { Point, Shape } from '@offcut/geometry';
import { memoize, type SourcePath } from '@offcut/model';

/** The API's rings are untyped JSON. This is the same object, so what is cached by it stays cached. */
export const shapeOfPart = (part: { readonly outline: unknown; readonly holes: unknown }): Shape =>
  part as Shape;

type Mark = Pick<SourcePath, 'operation' | 'closed' | 'fill'> & { readonly line: readonly Point[] };

const pathOf = ({ line, ...mark }: Mark): SourcePath => ({
  ...mark,
  role: 'mark',
  curves: line.map((from, at) => ({
    kind: 'line',
    from,
    to: line[at + 1] ?? (mark.closed ? line[0] : from),
  })),
});

/** The shape with its largest marks, for a small picture. */
export const thumbnailOf = memoize(
  (part: Parameters<typeof shapeOfPart>[0] & { readonly thumbnailMarks: unknown }): DrawnShape => {
    const marks = part.thumbnailMarks as readonly Mark[];
    const shape = shapeOfPart(part);
    return marks.length > 0 ? { ...shape, source: { paths: marks.map(pathOf), texts: [] } } : shape;
  },
);
