'use client';
import { graphql } from '../../api/generated/index.ts';
import { useAction } from '../../api/use-action.ts';
import { Checkbox, TextField } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Page } from '../../ui/page.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';
import { PriceMixNotice } from '../stock/price-mix-notice.tsx';
import { StrategyFields } from '../strategies/strategy-fields.tsx';
import { acceptsShort } from './order-check.tsx';
import { PartsSummary, StockSummary } from './order-summary.tsx';
import { AdvancedFields, DistanceFields, TimeChoice } from './search-fields.tsx';
import { StartButton } from './start-button.tsx';
import { useLaunch } from './use-launch.ts';
import { useNestStock } from './use-nest-stock.ts';
import { type Order, partsToCut } from './use-order.ts';
import { useSavedSettings } from './use-saved-settings.ts';
import { WithParts } from './with-parts.tsx';

const SUBMIT = graphql(`
  mutation RunSubmit($input: JobSubmitInput!) {
    jobSubmit(input: $input) { job { id } userErrors { code field message } }
  }
`);

function NestForm({ order }: { order: Order }) {
  const { paths } = useProject();
  const { viewerCanRunJobs } = useOrganization();
  const { materialId, material } = order;
  const fields = useSavedSettings(material);
  const settings = fields.value;
  const stock = useNestStock(order, settings.margin);
  const submit = useAction(SUBMIT, { inline: true });
  const { launch, busy } = useLaunch();
  // The settings are the project's by then, also where a conflict was decided for someone else's.
  function start(values: Record<string, string>): Promise<void> {
    const request = { projectId: order.id, materialId, name: values.name, acceptShort: acceptsShort(values) };
    return launch(request, async (idempotencyKey) => {
      submit.reset();
      const job = (await stock.choose()) && (await submit.run({ ...request, idempotencyKey }))?.job;
      return job ? paths.run(job.id) : undefined;
    });
  }

  return (
    <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-[minmax(0,1fr)_24rem]">
      <div className="flex flex-col gap-5">
        <PartsSummary parts={partsToCut(order)} />
        <StockSummary lines={stock.lines} remark={stock.remark} />
        {!material && <PriceMixNotice items={order.stock.map(({ stockItem }) => stockItem)} />}
      </div>
      <Form onSubmit={start} aria-label="Nest" className="card flex flex-col gap-4 p-5">
        <h2 className="font-semibold text-base">Nest</h2>
        <fieldset disabled={!viewerCanRunJobs} className="flex min-w-0 flex-col gap-4">
          <DistanceFields {...fields} material={material} />
          <TimeChoice {...fields} />
          <AdvancedFields {...fields} startsOpen={Boolean(settings.strategy) || settings.fill}>
            <TextField name="name" label="Name of this run" placeholder="Optional" maxLength={100} />
            <Checkbox
              label="Fill the stock"
              hint="Once every quantity is met, place more copies in the same proportions."
              checked={settings.fill}
              onChange={({ target }) => fields.onChange({ fill: target.checked })}
            />
            <StrategyFields {...fields} job={{ stock: stock.standIn, fill: settings.fill, materialId }} />
          </AdvancedFields>
        </fieldset>
        {viewerCanRunJobs ? (
          <StartButton search={settings} order={order} distances={fields} busy={busy} errors={submit.errors}>
            Start nesting
          </StartButton>
        ) : (
          <Notice>Your role can watch runs, but not start them.</Notice>
        )}
      </Form>
    </div>
  );
}

export function NestPage() {
  return (
    <Page>
      <WithParts>{(order) => <NestForm order={order} />}</WithParts>
    </Page>
  );
}
