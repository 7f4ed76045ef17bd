import { useQuery } from '@apollo/client/react';
import type { PurchaseRowFragment } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { count, decimal } from '../../format/numbers.ts';
import { type Format, useFormat } from '../../format/use-format.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Section } from '../../ui/page.tsx';
import { Table } from '../../ui/table.tsx';
import { materialText } from '../materials/describe.ts';
import type { OrderRun } from './order-run.ts';
import { PaperButton } from './papers.tsx';

graphql(`
  fragment PurchaseRow on Purchase {
    label { name thickness } copies area items { name length width amount costCents } beyond { name quantity length width }
  }
`);

const PURCHASES = graphql(`
  query OrderPurchases($id: ID!) { orderRun(id: $id) { id purchases { ...PurchaseRow } } }
`);

function toBuy({ items, beyond, area }: PurchaseRowFragment, format: Format): string[] {
  const sized = items.map(({ length, width, amount }) =>
    length === null
      ? `${format.longLength(1000 * amount)} of roll, ${format.length(width)} wide`
      : `${count(amount, 'sheet')} of ${format.size(length, width)}`,
  );
  const [largest] = beyond;
  if (!largest) return sized;
  const copies = count(
    beyond.reduce((sum, { quantity }) => sum + quantity, 0),
    'copy',
    'copies',
  );
  const what = items.length > 0 ? `Larger stock for ${copies}` : `Stock for ${format.area(area)} of parts`;
  return [
    ...sized,
    `${what}. The largest is ${largest.name}, at ${format.size(largest.length, largest.width)}`,
  ];
}

function costOf({ items, beyond }: PurchaseRowFragment, { money }: Format): string {
  const cents = items.reduce((sum, { costCents }) => sum + (costCents ?? Number.NaN), 0);
  if (items.length === 0 || Number.isNaN(cents)) return '–';
  return beyond.length > 0 ? `over ${money(cents)}` : money(cents);
}

export function PurchaseList({ purchases, url }: { purchases: readonly PurchaseRowFragment[]; url: string }) {
  const format = useFormat();
  if (purchases.length === 0) return null;
  return (
    <Section
      title="To buy"
      description="For the copies that have no stock. Where the library has a size of the material, a trial nest gives the amount."
      actions={
        <>
          <PaperButton url={url} paper="purchases.pdf">
            Purchase list
          </PaperButton>
          <PaperButton url={url} paper="purchases.csv">
            As CSV
          </PaperButton>
        </>
      }
    >
      <Table label="To buy">
        <thead>
          <tr>
            <th>Material</th>
            <th className="num max-sm:hidden">Copies</th>
            <th>Buy</th>
            <th className="num">Cost</th>
          </tr>
        </thead>
        <tbody>
          {purchases.map((purchase) => (
            <tr key={JSON.stringify(purchase.label)}>
              <th scope="row">{materialText(purchase.label, format)}</th>
              <td className="num max-sm:hidden">{decimal(purchase.copies)}</td>
              <td>
                {toBuy(purchase, format).map((text) => (
                  <p key={text}>{text}</p>
                ))}
              </td>
              <td className="num">{costOf(purchase, format)}</td>
            </tr>
          ))}
        </tbody>
      </Table>
    </Section>
  );
}

export function RunPurchases({ run: { id, materials, papersUrl } }: { run: OrderRun }) {
  const isShort = materials.some(({ job, layout }) => !job || layout?.measures.unplaced);
  const query = useQuery(PURCHASES, { variables: { id }, skip: !isShort });
  if (!isShort) return null;
  return (
    <Loaded query={query}>
      {({ orderRun }) => <PurchaseList purchases={orderRun?.purchases ?? []} url={papersUrl} />}
    </Loaded>
  );
}
