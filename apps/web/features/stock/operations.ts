import type { StockPieceFragment } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';

export type StockItem = StockPieceFragment;

graphql(`
  fragment StockPiece on StockItem {
    id name code kind material thickness length width area quantity priceCents isRemnant document
    materialId lengthOnHand reservedQuantity reservedLength freeQuantity freeLength valueCents
  }
`);

export const CREATE_STOCK = graphql(`
  mutation StockItemCreate($input: StockItemCreateInput!) {
    stockItemCreate(input: $input) { stockItem { id } userErrors { ...EditError } }
  }
`);

export const UPDATE_STOCK = graphql(`
  mutation StockItemUpdate($input: StockItemUpdateInput!) { stockItemUpdate(input: $input) { userErrors { ...EditError } } }
`);

export const RECEIVE_STOCK = graphql(`
  mutation StockItemReceive($input: StockItemReceiveInput!) { stockItemReceive(input: $input) { userErrors { ...EditError } } }
`);

export const DELETE_STOCK = graphql(`
  mutation StockItemDelete($input: StockItemDeleteInput!) { stockItemDelete(input: $input) { userErrors { ...EditError } } }
`);

export const RESTORE_STOCK = graphql(`
  mutation StockItemRestore($input: StockItemRestoreInput!) { stockItemRestore(input: $input) { userErrors { ...EditError } } }
`);
