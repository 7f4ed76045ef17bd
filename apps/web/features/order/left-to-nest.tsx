import { useQuery } from '@apollo/client/react';
import { sumBy } from 'es-toolkit/math/sumBy';
import { useState } from 'react';
import type { OrderPreviewQuery } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { count } from '../../format/numbers.ts';
import { Loaded } from '../../ui/loaded.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Section } from '../../ui/page.tsx';
import { MaterialQuestions } from '../materials/material-questions.tsx';
import type { Order } from '../run/use-order.ts';
import { WithOrder } from '../run/with-parts.tsx';
import { useProject } from '../shell/project.tsx';
import { OrderForm } from './order-form.tsx';
import { PreviewRow } from './preview-row.tsx';

const PREVIEW = graphql(`
  query OrderPreview($id: ID!) {
    project(id: $id) { id orderPreview { materials { ...Previewed } } }
  }
`);

interface Props {
  readonly title: string;
}

function Preview({
  order,
  project,
  title,
}: Props & { order: Order; project: NonNullable<OrderPreviewQuery['project']> }) {
  const { materials } = project.orderPreview;
  const [leftOut, setLeftOut] = useState<readonly string[]>([]);
  const chosen = materials.filter(({ key }) => !leftOut.includes(key));
  const copies = count(
    sumBy(materials, (each) => each.copies),
    'copy',
    'copies',
  );
  if (materials.length === 0) return <Notice tone="good">Nothing is left to nest.</Notice>;
  return (
    <Section
      title={title}
      description={`${copies} in ${count(materials.length, 'material')}. Each material is nested on its own stock, as far as that is free.`}
    >
      <MaterialQuestions only={materials.map(({ key }) => key)} />
      <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-[minmax(0,1fr)_24rem]">
        <ul aria-label="To nest" className="card divide-y">
          {materials.map((each) => (
            <PreviewRow
              key={each.key}
              material={each}
              isChosen={chosen.includes(each)}
              onChoose={
                materials.length > 1
                  ? (isChosen) =>
                      setLeftOut(
                        isChosen ? leftOut.filter((key) => key !== each.key) : [...leftOut, each.key],
                      )
                  : undefined
              }
            />
          ))}
        </ul>
        <OrderForm
          order={order}
          runs={chosen.filter(({ runs }) => runs).length}
          materialIds={chosen.length < materials.length ? chosen.map(({ key }) => key) : undefined}
        />
      </div>
    </Section>
  );
}

/** What an order run would do now, and the form that starts it. */
export function LeftToNest(props: Props) {
  const query = useQuery(PREVIEW, { variables: { id: useProject().id } });
  return (
    <WithOrder>
      {(order) => (
        <Loaded query={query}>
          {({ project }) => project && <Preview {...{ order, project, ...props }} />}
        </Loaded>
      )}
    </WithOrder>
  );
}
