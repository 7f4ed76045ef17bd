import { useApolloClient } from '@apollo/client/react';
import type { StockChoiceInput } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { useAction } from '../../api/use-action.ts';
import { type Format, useFormat } from '../../format/use-format.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { documentOf, priceText, sizeText } from '../stock/describe.ts';
import { defaultSheet } from './default-sheet.ts';
import type { StockLine } from './order-summary.tsx';
import { type Order, partsToCut } from './use-order.ts';

const LIBRARY = graphql(`
  query RunLibrary($id: ID!) {
    organization(id: $id) { id stockItems(first: 500, isRemnant: false) { nodes { id name quantity } } }
  }
`);
const CREATE = graphql(`
  mutation RunStockCreate($input: StockItemCreateInput!) {
    stockItemCreate(input: $input) { stockItem { id } userErrors { code field message } }
  }
`);

function lineOf({ quantity, stockItem: item }: Order['stock'][number], format: Format): StockLine {
  const most = Math.min(quantity ?? Infinity, item.quantity ?? Infinity);
  const amount = most === Infinity ? 'as much as it takes' : most === 0 ? 'used up' : `up to ${most}`;
  const price = priceText(item, format)?.concat(item.kind === 'ROLL' ? '' : ' each') ?? 'no price';
  return {
    key: item.id,
    name: item.name,
    stock: documentOf(item),
    facts: [sizeText(item, format), amount, price],
  };
}

/** The project's stock. If it has none, a usual sheet, which `settle` adds to the library unless it is there. */
export function useNestStock(order: Order, margin: number) {
  const client = useApolloClient();
  const format = useFormat();
  const { id: organizationId, unit } = useOrganization();
  const create = useAction(CREATE);
  const size = defaultSheet(partsToCut(order), margin, unit);
  const name = `Sheet ${format.size(size.length, size.width)}`;
  const isChosen = order.stock.length > 0;
  const usual: StockLine = {
    key: name,
    name,
    stock: { id: name, kind: 'sheet', ...size },
    facts: ['as many as it takes', 'no price'],
  };

  /** What to save with the project, or undefined if that has failed. */
  async function settle(): Promise<{ stock?: StockChoiceInput[] } | undefined> {
    if (isChosen) return {};
    const library = await client
      .query({ query: LIBRARY, variables: { id: organizationId }, fetchPolicy: 'no-cache' })
      .catch(() => undefined);
    const item =
      library?.data?.organization?.stockItems.nodes.find(
        (each) => each.name === name && each.quantity === null,
      ) ?? (await create.run({ organizationId, name, kind: 'SHEET', ...size }))?.stockItem;
    return item ? { stock: [{ stockItemId: item.id }] } : undefined;
  }
  return {
    lines: isChosen ? order.stock.map((choice) => lineOf(choice, format)) : [usual],
    remark: isChosen ? '' : 'None is chosen, so a usual sheet is taken',
    /** As a job's stock, where the project has none. */
    standIn: isChosen ? undefined : [usual.stock],
    settle,
  };
}
