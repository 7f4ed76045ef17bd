'use client';
import { useQuery } from '@apollo/client/react';
import { ClipboardCheck, QrCode, Truck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { StockItemPageQuery } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { date } from '../../format/time.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Button } from '../../ui/button.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Page, Section } from '../../ui/page.tsx';
import { ShowMore } from '../../ui/show-more.tsx';
import { Missing } from '../../ui/states.tsx';
import { StockPicture } from '../canvas/sheet-picture.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { CountDialog, DeliveryDialog } from './count-dialogs.tsx';
import { detailsText, documentOf, priceText, shelfText, sizeText, standingOf } from './describe.ts';
import { History, LayoutLink } from './history.tsx';
import { LabelsDialog } from './labels-dialog.tsx';
import { RemnantCode } from './remnant-code.tsx';
import { StockMenu } from './stock-menu.tsx';

const ITEM = graphql(`
  query StockItemPage($id: ID!, $after: String) {
    stockItem(id: $id) {
      ...StockPiece organizationId createdAt
      sourceLayout { ...LayoutPlace }
      reservedBy { ...LayoutPlace }
      movements(first: 50, after: $after) { nodes { ...StockMove } pageInfo { hasNextPage endCursor } }
    }
  }
`);

type Item = NonNullable<StockItemPageQuery['stockItem']>;

function Fact({ label, children }: { label: string; children: ReactNode }) {
  return (
    <>
      <dt className="text-muted">{label}</dt>
      <dd className="wrap-anywhere">{children}</dd>
    </>
  );
}

function Facts({ item }: { item: Item }) {
  const format = useFormat();
  const { sourceLayout, reservedBy, createdAt } = item;
  const standing = standingOf(item, format);
  return (
    <>
      <Notice tone={standing.tone} title={standing.text}>
        {reservedBy.map((layout) => (
          <p key={layout.id}>
            Reserved for <LayoutLink layout={layout} />
          </p>
        ))}
      </Notice>
      <dl className="grid grid-cols-[auto_1fr] gap-x-6 gap-y-2">
        {item.code && (
          <Fact label="Code">
            <RemnantCode code={item.code} />
          </Fact>
        )}
        <Fact label="Material">{detailsText(item, format) || 'None'}</Fact>
        <Fact label="Size">{sizeText(item, format)}</Fact>
        <Fact label="Count">{shelfText(item, format)}</Fact>
        <Fact label="Value">{priceText(item, format) ?? 'No price'}</Fact>
        <Fact label={sourceLayout ? 'Left by' : 'Added'}>
          {sourceLayout && (
            <>
              <LayoutLink layout={sourceLayout} />,{' '}
            </>
          )}
          {date(createdAt)}
        </Fact>
      </dl>
    </>
  );
}

function Actions({ item }: { item: Item }) {
  const { viewerCanEdit } = useOrganization();
  const [task, setTask] = useState<'count' | 'receive' | 'label'>();
  const onClose = (): void => setTask(undefined);
  return (
    <div className="flex flex-wrap gap-2 max-sm:flex-col">
      {viewerCanEdit && (
        <Button size="lg" icon={ClipboardCheck} onClick={() => setTask('count')}>
          Correct the count
        </Button>
      )}
      {viewerCanEdit && !item.isRemnant && (
        <Button size="lg" icon={Truck} onClick={() => setTask('receive')}>
          Book a delivery
        </Button>
      )}
      <Button size="lg" icon={QrCode} onClick={() => setTask('label')}>
        Print its label
      </Button>
      {task === 'count' && <CountDialog item={item} onClose={onClose} />}
      {task === 'receive' && <DeliveryDialog item={item} onClose={onClose} />}
      {task === 'label' && <LabelsDialog ids={[item.id]} onClose={onClose} />}
    </div>
  );
}

/** One item of stock, as someone sees it who has scanned its label. */
export function StockItemPage({ id }: { id: string }) {
  const organization = useOrganization();
  const query = useQuery(ITEM, { variables: { id } });
  return (
    <Loaded query={query}>
      {({ stockItem: item }) =>
        item?.organizationId !== organization.id ? (
          <Missing what="stock" />
        ) : (
          <Page title={item.name} actions={organization.viewerCanEdit && <StockMenu item={item} />}>
            <div className="grid items-start gap-6 max-md:-mt-4 md:grid-cols-2">
              <StockPicture
                stock={documentOf(item)}
                className="mat h-44 w-full rounded-lg border p-4 md:h-72"
              />
              <div className="flex min-w-0 flex-col gap-4">
                <Facts item={item} />
                <Actions item={item} />
              </div>
            </div>
            <Section title="History">
              <History item={item} movements={item.movements.nodes} />
              <ShowMore page={item.movements} query={query} />
            </Section>
          </Page>
        )
      }
    </Loaded>
  );
}
