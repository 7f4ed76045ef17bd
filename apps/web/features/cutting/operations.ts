import type { Job, Layout } from '@offcut/model';
import type { CuttingSheetQuery, SheetDrawingQuery } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';

graphql(`
  fragment Counts on LineCounts { ordered nested cut spoiled left extra }
`);

/** What never changes, and so is not read again after each tap. */
export const SHEET_DRAWING = graphql(`
  query SheetDrawing($id: ID!, $number: Int!) {
    layout(id: $id) {
      id
      sheet(number: $number) {
        documents
        lines { key name customer orderNumber due orderLetter orderRank placements }
      }
    }
  }
`);

export const SHEET = graphql(`
  query CuttingSheet($id: ID!, $number: Int!) {
    layout(id: $id) {
      id acceptedAt sheetsCut
      nextSheetNumber(after: $number)
      measures { sheets }
      job { id project { id } group { id kind } }
      sheet(number: $number) {
        number pattern repeat cutAt spoiled labelsUrl
        downloadUrl(format: DXF)
        stockItem { id name material thickness code }
        remnants { ...StockPiece }
      }
    }
  }
`);

export const MARK_CUT = graphql(`
  mutation SheetMarkCut($input: SheetMarkCutInput!) { sheetMarkCut(input: $input) { userErrors { ...EditError } } }
`);

export const UNMARK_CUT = graphql(`
  mutation SheetUnmarkCut($input: SheetUnmarkCutInput!) {
    sheetUnmarkCut(input: $input) { userErrors { ...EditError } }
  }
`);

export const SPOIL = graphql(`
  mutation SheetSpoil($input: SheetSpoilInput!) { sheetSpoil(input: $input) { userErrors { ...EditError } } }
`);

export type FloorLayout = NonNullable<CuttingSheetQuery['layout']>;
export type Sheet = NonNullable<FloorLayout['sheet']>;
export type Drawing = NonNullable<NonNullable<SheetDrawingQuery['layout']>['sheet']>;
export type SheetLine = Drawing['lines'][number];

/** What the mutations name a sheet by. */
export interface Place {
  readonly layoutId: string;
  readonly pattern: number;
  readonly repeat: number;
}

export const documentsOf = ({ documents }: Drawing) => documents as { job: Job; layout: Layout };
