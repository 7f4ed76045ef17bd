import { SAME_POINT } from '@offcut/geometry/curves';
import { InputError } from '@offcut/model';
import { joinClusters } from '../meaning/clusters.ts';
import { namesCutting } from '../meaning/conventions.ts';
import { Doubts } from '../meaning/doubts.ts';
import { placeOf, type Reading } from '../meaning/reading.ts';
import { secondThoughts } from '../meaning/second-thoughts.ts';
import { sheetAmong } from '../meaning/sheet-outline.ts';
import { withoutSideViews, withoutTables } from '../meaning/views.ts';
import type { Report } from '../report.ts';
import type { DrawingOptions, Figure, Sketch } from '../sketch.ts';
import { assemble } from './assemble.ts';
import { settleBorder } from './border.ts';
import type { Draft } from './draft.ts';
import type { Tolerances } from './gaps.ts';
import type { Lenience, Sorted } from './roles.ts';
import { sortByUse } from './roles.ts';

const DEFAULT_GAP = 0.1;

/** Box generators miss their own start by a kerf. A tab that is left on purpose is wider. */
const DEFAULT_LAST_GAP = 0.25;
/** Ends closer than this, in millimetres, differ by the file's rounding. That is not reported as a gap. */
const ROUNDING = 1e-3;

export function tolerancesOf(options: DrawingOptions): Tolerances {
  const gap = options.gap ?? DEFAULT_GAP;
  if (!(gap >= 0 && gap < Infinity)) throw new InputError('The gap must be a length of 0 or more.');
  return {
    gap,
    divides: options.read?.dividers && options.read.dividers === 'cut',
    lastGap: options.gap ?? DEFAULT_LAST_GAP,
    exact: Math.max(SAME_POINT, Math.min(ROUNDING, gap)),
  };
}

interface Found {
  readonly sorted: Sorted;
  /** A border was left out. */
  readonly isFramed: boolean;
  readonly drafts: readonly Draft[];
  /** An outline is open. It must be reported, not replaced by the engraving inside it. */
  readonly isBroken: boolean;
}

/** The copies of parts in a sketch, where they are drawn. */
export function findDrafts(sketch: Sketch, options: DrawingOptions, report: Report): readonly Draft[] {
  const layers = new Set(sketch.figures.map(({ curves }) => curves[0].layer ?? ''));
  // A single layer is often named after the whole design, such as "Laser cut box".
  const cutLayers = new Set(layers.size > 1 ? [...layers].filter(namesCutting) : []);
  const base: Reading = {
    limits: tolerancesOf(options),
    pocketDepth: options.pocketDepth,
    report,
    doubts: new Doubts(options.read, report),
    isSurelyCut: ({ meaning, curves }) => meaning?.use === 'cut' || cutLayers.has(curves[0].layer ?? ''),
    marks: [],
  };
  const readWith = (dropBorder: boolean | undefined, lenience?: Lenience): Found => {
    const all = sortByUse(sketch, options, report, lenience);
    const reading: Reading = { ...base, blank: all.blank, marks: [] };
    const sorted = settleBorder(all, { dropBorder }, reading);
    const isFramed = sorted !== all;
    const drawn = assemble(sorted, reading);
    const drafts = withoutSideViews(isFramed ? withoutTables(drawn, reading) : drawn, isFramed, reading);
    return { sorted, isFramed, drafts: joinClusters(drafts, reading), isBroken: report.has('open-contour') };
  };
  const read = (lenience?: Lenience): Found => {
    const asDrawn = (): Found => readWith(options.dropBorder, lenience);
    if (options.dropBorder !== undefined || options.read?.border) return asDrawn();
    let sheet: Draft | undefined;
    const plain = report.attempt(() => {
      const found = asDrawn();
      sheet = found.isFramed ? undefined : sheetAmong(found.drafts, report);
      return sheet ? undefined : found;
    });
    const withoutSheet = (): Found | undefined => {
      if (sheet) base.doubts.decide('border', 'drop', placeOf(sheet.outline));
      const found = readWith(true, lenience);
      return found.isFramed ? found : undefined;
    };
    return plain ?? report.attempt(withoutSheet) ?? asDrawn();
  };
  const rethink = ({ sorted, drafts, isBroken }: Found): Set<Figure> =>
    secondThoughts(sorted, drafts, isBroken, base);

  let first: Found | undefined;
  const strict = report.attempt(() => {
    first = read();
    const mayHelp = first.drafts.length === 0 && !first.isBroken && first.sorted.isStrict;
    return mayHelp || rethink(first).size > 0 ? undefined : first.drafts;
  });
  if (strict || !first) return strict ?? [];
  if (first.drafts.length > 0 || first.isBroken) return read(rethink(first)).drafts;
  report.note('nothing-else-to-cut', {});
  const found = first;
  const spared = report.quietly(() => rethink(found));
  const gentle = report.attempt(() => {
    const drafts = spared.size > 0 ? read(spared).drafts : [];
    return drafts.length > 0 ? drafts : undefined;
  });
  return gentle ?? read('all').drafts;
}
