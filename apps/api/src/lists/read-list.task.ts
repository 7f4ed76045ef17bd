import { type Line, type ListOptions, type ListReading, previewList, readList } from '@offcut/formats';
import { addTo } from '@offcut/model';
import { foldName } from '@offcut/planning';
import { omit } from 'es-toolkit';
import type { Listing } from '../drawings/stored-drawing.ts';
import { given, oneLine } from '../input/checks.ts';
import type { DrawnPart } from '../parts/plan-parts.ts';
import { traitsOf } from '../parts/traits.ts';

export interface ListContents
  extends Pick<ListReading, 'missing' | 'error' | 'isNoList' | 'warnings' | 'sizeChecks'> {
  /** What it asks of each drawing, by its path. */
  readonly asked: [path: string, listings: Listing[]][];
  /** Its rows that have no drawing. */
  readonly sized: { readonly listing: Listing; readonly part: DrawnPart }[];
  readonly unknownColumns: string[];
  /** It speaks for the drawings that come with it, which a list of nothing but sizes does not. */
  readonly isOfDrawings: boolean;
}

function listingOf({
  quantity,
  name,
  label,
  unit,
  rules,
  material,
  customer,
  order,
  due,
  ignoresGrain,
}: Line): Listing {
  const [whom, orderNumber] = [customer, order].map((text) => (text && oneLine(text)) || undefined);
  const line = given({ customer: whom, orderNumber, due, ignoresGrain });
  return {
    ...{ quantity, ...given({ name: name ?? label, unit }), rules },
    ...(Object.keys(line).length > 0 && { line }),
    ...(material && { material: { ...given(material), name: oneLine(material.name) } }),
  };
}

/** Rows that differ only in quantity add up. */
function added<Row extends { readonly listing: Listing }>(
  rows: readonly Row[],
  shapeOf: (row: Row) => unknown,
): Row[] {
  const byKey = new Map<string, Row>();
  for (const row of rows) {
    const { quantity, material, ...rest } = row.listing;
    const key = JSON.stringify([
      shapeOf(row),
      rest,
      material && foldName(material.name),
      material?.thickness,
      foldName(material?.finish ?? ''),
    ]);
    const first = byKey.get(key);
    byKey.set(
      key,
      first ? { ...first, listing: { ...first.listing, quantity: first.listing.quantity + quantity } } : row,
    );
  }
  return [...byKey.values()];
}

/** `paths` are those of the project's drawings, which are not opened. */
export async function readListFile(
  bytes: Uint8Array,
  name: string,
  paths: readonly string[],
  options: ListOptions,
): Promise<ListContents> {
  const {
    rows,
    lines,
    missing,
    error,
    isNoList,
    sizeChecks,
    warnings,
    unknownColumns = [],
  } = await readList(bytes, name, paths, options);
  const asked = new Map<string, Listing[]>();
  const drawn = rows.map((row) => ({ path: row.path, listing: listingOf(row) }));
  for (const { path, listing } of added(drawn, (row) => row.path)) addTo(asked, path, listing);
  const plain = (lines ?? []).flatMap((line) =>
    line.part ? { part: line.part, listing: listingOf(line) } : [],
  );
  return {
    ...{ missing, error, isNoList, sizeChecks, asked: [...asked] },
    sized: added(plain, ({ part }) => [part.outline, part.holes]).map(({ part, listing }) => ({
      listing,
      part: { ...part, quantity: 1, traits: traitsOf(part) },
    })),
    // A list's doubts are answered by mapping its columns.
    warnings: warnings.map((warning) => omit(warning, ['choices'])),
    unknownColumns: unknownColumns.map(({ header }) => header),
    isOfDrawings: lines
      ? rows.length + missing.length > 0
      : !isNoList && !(await previewList(bytes, name, options)).isOfSizes,
  };
}
