import { partPaths } from '@offcut/cam';
import { sameStyle } from '@offcut/geometry/curves';
import type { Job, Part, SourcePath, Style } from '@offcut/model';

/** What is drawn in a style: a path, or for a text this. */
export const TEXT: SourcePath = { role: 'mark', closed: false, curves: [] };

export type Drawn = readonly [style: Style, path: SourcePath, part: Part];

/** The style of every run of curves and of every text. */
export function* stylesOf(parts: Iterable<Part>): Generator<Drawn> {
  for (const part of parts) {
    for (const path of partPaths(part)) {
      for (const [at, curve] of path.curves.entries()) {
        if (at === 0 || !sameStyle(curve, path.curves[at - 1]) || curve.dashes) yield [curve, path, part];
      }
    }
    for (const text of part.source?.texts ?? []) yield [text, TEXT, part];
  }
}

/** The job with what `change` gives laid over each style. What does not change is the very same object. */
export function restyled(job: Job, change: (...drawn: Drawn) => Style | undefined): Job {
  const parts = job.parts.map((part) => {
    let isChanged = false;
    const dress = <Item extends Style>(item: Item, path: SourcePath): Item => {
      const style = change(item, path, part);
      isChanged ||= !!style;
      return style ? { ...item, ...style } : item;
    };
    const paths = partPaths(part).map((path) => ({
      ...path,
      curves: path.curves.map((c) => dress(c, path)),
    }));
    const texts = (part.source?.texts ?? []).map((text) => dress(text, TEXT));
    return isChanged ? { ...part, source: { ...part.source, paths, texts } } : part;
  });
  return parts.every((part, at) => part === job.parts[at]) ? job : { ...job, parts };
}
