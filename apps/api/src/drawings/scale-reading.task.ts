import type { Point, Ring, Vertex } from '@offcut/geometry';
import { transformCurve, transformText } from '@offcut/geometry/curves';
import { mapPoint, scaling } from '@offcut/geometry/matrix';
import type { DrawnPart } from '../parts/plan-parts.ts';
import { traitsOf } from '../parts/traits.ts';
import type { Reading } from './read-files.task.ts';

/** A reading as it would be in a unit that is `factor` times as long. */
export function scaleReading({ parts, warnings, preview, ...rest }: Reading, factor: number): Reading {
  const matrix = scaling(factor);
  const line = (points: readonly Point[]): Point[] => points.map((point) => mapPoint(matrix, point));
  const ring = (vertices: Ring): Ring =>
    vertices.map((vertex): Vertex => {
      const [x, y] = mapPoint(matrix, vertex);
      return vertex[2] ? [x, y, vertex[2]] : [x, y];
    });
  function scaled({ outline, holes, source, ...part }: DrawnPart): DrawnPart {
    const shape = {
      outline: ring(outline),
      holes: holes.map(ring),
      source: source && {
        ...source,
        paths: source.paths.map((path) => ({
          ...path,
          curves: path.curves.flatMap((curve) => transformCurve(curve, matrix)),
        })),
        texts: source.texts.map((text) => transformText(text, matrix)),
      },
    };
    return { ...part, ...shape, traits: traitsOf(shape) };
  }
  return {
    ...rest,
    parts: parts.map(scaled),
    warnings: warnings.map((warning) => ({ ...warning, at: warning.at && line(warning.at) })),
    preview: preview && {
      ...preview,
      layers: preview.layers.map((layer) => ({
        ...layer,
        lines: layer.lines.map(line),
        texts: layer.texts?.map((text) => transformText(text, matrix)),
      })),
    },
  };
}
