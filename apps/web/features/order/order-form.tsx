import { graphql } from '../../api/generated/index.ts';
import { useAction } from '../../api/use-action.ts';
import { Form } from '../../ui/form.tsx';
import { Notice } from '../../ui/notice.tsx';
import { acceptsShort } from '../run/order-check.tsx';
import { AdvancedFields, DistanceFields, TimeChoice } from '../run/search-fields.tsx';
import { StartButton } from '../run/start-button.tsx';
import { useLaunch } from '../run/use-launch.ts';
import type { Order } from '../run/use-order.ts';
import { useSavedSettings } from '../run/use-saved-settings.ts';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';

const RUN = graphql(`
  mutation OrderRun($input: OrderRunInput!) {
    orderRun(input: $input) { orderRun { id } userErrors { code field message } }
  }
`);

interface Props {
  readonly order: Order;
  /** How many materials would be nested. */
  readonly runs: number;
  /** Only these. */
  readonly materialIds?: string[];
}

export function OrderForm({ order, runs, materialIds }: Props) {
  const { paths } = useProject();
  const { viewerCanRunJobs } = useOrganization();
  const fields = useSavedSettings();
  const submit = useAction(RUN, { inline: true, refetch: ['OrderRuns'] });
  const { launch, busy } = useLaunch();
  function start(values: Record<string, string>): Promise<void> {
    const request = { projectId: order.id, materialIds, acceptShort: acceptsShort(values) };
    return launch(request, async (idempotencyKey) =>
      (await submit.run({ ...request, idempotencyKey })) ? paths.order : undefined,
    );
  }
  if (!viewerCanRunJobs) return <Notice>Your role can watch runs, but not start them.</Notice>;
  if (runs === 0) return <Notice>There is nothing to run until a material with free stock is chosen.</Notice>;
  return (
    <Form
      onSubmit={start}
      aria-label="Run the order"
      className="card flex flex-col gap-4 p-5 lg:sticky lg:top-4"
    >
      <TimeChoice {...fields} runs={runs} each="material" />
      <AdvancedFields {...fields}>
        <p className="text-muted">For a material that has none of its own:</p>
        <DistanceFields {...fields} />
      </AdvancedFields>
      <StartButton
        search={fields.value}
        order={order}
        distances={fields}
        runs={runs}
        busy={busy}
        errors={submit.errors}
      >
        Run the order
      </StartButton>
    </Form>
  );
}
