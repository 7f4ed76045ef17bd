import { useState } from 'react';
import { graphql } from '../../api/generated/index.ts';
import { useAction } from '../../api/use-action.ts';
import { count } from '../../format/numbers.ts';
import { Form } from '../../ui/form.tsx';
import { Notice } from '../../ui/notice.tsx';
import { acceptsShort } from '../run/order-check.tsx';
import { AdvancedFields, DistanceFields, TimeChoice, useFields } from '../run/search-fields.tsx';
import { StartButton } from '../run/start-button.tsx';
import { useLaunch } from '../run/use-launch.ts';
import { useNestStock } from '../run/use-nest-stock.ts';
import { type Order, settingsOf } from '../run/use-order.ts';
import { useProject } from '../shell/project.tsx';
import { PriceMixNotice } from '../stock/price-mix-notice.tsx';
import { type Strategy, useRefusals } from './choice.ts';
import { type Entrant, newEntrant, StrategyPicker } from './strategy-picker.tsx';

const SUBMIT = graphql(`
  mutation ComparisonSubmit($input: ComparisonSubmitInput!) {
    comparisonSubmit(input: $input) { comparison { id } userErrors { code field message } }
  }
`);

const TICKED_AT_FIRST = 2;

export function ComparisonForm({ order, strategies }: { order: Order; strategies: readonly Strategy[] }) {
  const { paths } = useProject();
  const [ticked, setTicked] = useState<readonly Entrant[]>(() =>
    strategies.slice(0, TICKED_AT_FIRST).map(({ name }) => newEntrant(name)),
  );
  const fields = useFields({ ...settingsOf(order), fanOut: 1 });
  const { spacing, margin, seconds, seed } = fields.value;
  const stock = useNestStock(order, margin);
  const refusals = useRefusals({ stock: stock.standIn, materialId: order.materialId });
  const entrants = ticked.filter(({ strategy }) => !refusals.has(strategy));
  const submit = useAction(SUBMIT, { inline: true });
  const { launch, busy } = useLaunch();
  const request = {
    projectId: order.id,
    materialId: order.materialId,
    spacing,
    margin,
    seconds,
    seed,
    strategies: entrants.map(({ key: _, ...choice }) => choice),
  };
  const start = (values: Record<string, string>) =>
    launch(request, async (idempotencyKey) => {
      const chosen = await stock.settle();
      const result =
        chosen &&
        (await submit.run({ ...request, ...chosen, acceptShort: acceptsShort(values), idempotencyKey }));
      return result?.comparison ? paths.comparison(result.comparison.id) : undefined;
    });
  const runs = entrants.length;

  return (
    <Form
      onSubmit={start}
      aria-label="New comparison"
      className="grid grid-cols-1 items-start gap-5 lg:grid-cols-[minmax(0,1fr)_24rem]"
    >
      <StrategyPicker strategies={strategies} entrants={entrants} refusals={refusals} onChange={setTicked} />
      <div className="card flex flex-col gap-4 p-5 lg:sticky lg:top-4">
        <h3 className="font-semibold">The same for all</h3>
        <p className="wrap-anywhere text-muted">On {stock.lines.map(({ name }) => name).join(', ')}</p>
        <PriceMixNotice items={order.stock.map(({ stockItem }) => stockItem)} />
        {runs === 0 ? (
          <Notice>Choose the strategies to compare.</Notice>
        ) : (
          <>
            <DistanceFields {...fields} />
            <TimeChoice {...fields} runs={runs} each="strategy" />
            <AdvancedFields {...fields} oneWorker />
            <StartButton
              search={fields.value}
              order={order}
              distances={fields}
              runs={runs}
              busy={busy}
              errors={submit.errors}
            >
              Compare {count(runs, 'strategy', 'strategies')}
            </StartButton>
          </>
        )}
      </div>
    </Form>
  );
}
