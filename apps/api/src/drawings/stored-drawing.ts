// What a drawing's JSON columns hold.
import type { DrawingPreview, ListedRows, PreviewLayer, Unit } from '@offcut/formats';
import type { Bundle } from '@offcut/model';

export type LayerRole = PreviewLayer['role'];

/** What the user has set. */
export interface ReadOptions {
  /** In place of the file's own. */
  readonly unit?: Unit;
  readonly gap?: number;
  readonly dropBorder?: boolean;
  readonly sizes?: readonly string[];
  readonly layerRoles?: readonly { readonly name: string; readonly role: LayerRole }[];
}

export interface Findings extends Partial<Pick<DrawingPreview, 'unit' | 'unitBasis'>> {
  readonly layers?: readonly Omit<PreviewLayer, 'lines'>[];
  /** A job's garments. Their pieces name parts by their rows' ids. */
  readonly bundles?: readonly Bundle[];
}

/** What a parts list asks of a drawing. Rows with different rules each give parts of their own. */
export type Listing = Omit<ListedRows['rows'][number], 'path'>;
