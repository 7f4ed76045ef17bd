import { useQuery } from '@apollo/client/react';
import type { PurchaseRowFragment } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { count, decimal } from '../../format/numbers.ts';
import { type Format, useFormat } from '../../format/use-format.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Section } from '../../ui/page.tsx';
import { Table } from '../../ui/table.tsx';
import { materialText } from '../materials/describe.ts';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';
import { AddSheet, BookDelivery } from './book-purchase.tsx';
import { PaperButton } from './papers.tsx';

graphql(`
  fragment PurchaseRow on Purchase {
    materialId label { name thickness } copies area
    items { name length width amount costCents stockItem { id name kind quantity lengthOnHand } }
    beyond { name quantity length width }
  }
`);

const PURCHASES = graphql(`
  query OrderPurchases($id: ID!) { project(id: $id) { id papersUrl purchases { ...PurchaseRow } } }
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

function Booking({ purchase: { materialId, label, items, beyond } }: { purchase: PurchaseRowFragment }) {
  const name = materialText(label, useFormat());
  return (
    <>
      {items.map((item) => (
        <BookDelivery key={item.name} item={item} name={name} isNamed={items.length > 1} />
      ))}
      {beyond.length > 0 && materialId && <AddSheet materialId={materialId} />}
    </>
  );
}

function PurchaseList({ purchases, url }: { purchases: readonly PurchaseRowFragment[]; url: string }) {
  const format = useFormat();
  const { viewerCanEdit } = useOrganization();
  if (purchases.length === 0) return null;
  return (
    <Section
      title="To buy"
      description="For the copies that today's free stock does not hold. A trial nest gives the amounts."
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
                <div className="flex flex-wrap items-center gap-x-4 gap-y-1.5">
                  <div>
                    {toBuy(purchase, format).map((text) => (
                      <p key={text}>{text}</p>
                    ))}
                  </div>
                  {viewerCanEdit && <Booking purchase={purchase} />}
                </div>
              </td>
              <td className="num">{costOf(purchase, format)}</td>
            </tr>
          ))}
        </tbody>
      </Table>
    </Section>
  );
}

/** The project's one list, which follows its lines, layouts and stock. */
export function ToBuy() {
  const query = useQuery(PURCHASES, { variables: { id: useProject().id } });
  return (
    <Loaded query={query}>
      {({ project }) => project && <PurchaseList purchases={project.purchases} url={project.papersUrl} />}
    </Loaded>
  );
}
