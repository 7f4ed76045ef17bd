import { useState } from 'react';
import { graphql } from '../../api/generated/index.ts';
import { useAction } from '../../api/use-action.ts';
import { INCH } from '../../format/length.ts';
import { count } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Form } from '../../ui/form.tsx';
import { Notice } from '../../ui/notice.tsx';
import { LengthField } from '../../ui/number-field.tsx';
import { acceptsShort } from '../run/order-check.tsx';
import { AdvancedFields, DistanceFields, TimeChoice, useFields } from '../run/search-fields.tsx';
import { StartButton } from '../run/start-button.tsx';
import { useLaunch } from '../run/use-launch.ts';
import { type Order, settingsOf } from '../run/use-order.ts';
import { useProject } from '../shell/project.tsx';
import { StrategyFields } from '../strategies/strategy-fields.tsx';
import { MOST_WIDTHS, widthsBetween } from './widths.ts';

const SUBMIT = graphql(`
  mutation SweepSubmit($input: SweepSubmitInput!) {
    sweepSubmit(input: $input) { sweep { id } userErrors { code field message } }
  }
`);

const USUAL = {
  MM: { from: 1000, to: 1600, step: 200 },
  INCH: { from: 36 * INCH, to: 60 * INCH, step: 8 * INCH },
};
const LABELS = [
  ['from', 'Narrowest'],
  ['to', 'Widest'],
  ['step', 'Step'],
] as const;

export function SweepForm({ order }: { order: Order }) {
  const format = useFormat();
  const { paths } = useProject();
  const [range, setRange] = useState(USUAL[format.unit]);
  const fields = useFields(settingsOf(order));
  const settings = fields.value;
  const submit = useAction(SUBMIT, { inline: true });
  const { launch, busy } = useLaunch();
  const widths = widthsBetween(range.from, range.to, range.step);
  const isTooMany = widths.length > MOST_WIDTHS;
  const start = (values: Record<string, string>) =>
    launch(
      { projectId: order.id, materialId: order.materialId, widths, ...settings },
      async (idempotencyKey) => {
        const sweep = (
          await submit.run({
            projectId: order.id,
            materialId: order.materialId,
            widths,
            ...settings,
            acceptShort: acceptsShort(values),
            idempotencyKey,
          })
        )?.sweep;
        return sweep ? paths.sweep(sweep.id) : undefined;
      },
    );

  return (
    <Form onSubmit={start} aria-label="New sweep" className="card flex flex-col gap-4 p-5">
      <h2 className="font-semibold text-base">New sweep</h2>
      <div className="grid grid-cols-3 gap-2">
        {LABELS.map(([name, label]) => (
          <LengthField
            key={name}
            label={label}
            required
            min={0.01}
            value={range[name]}
            onChange={(mm) => setRange({ ...range, [name]: mm ?? range[name] })}
          />
        ))}
      </div>
      {isTooMany ? (
        <Notice tone="warn">A sweep tries at most {MOST_WIDTHS} widths. Take a larger step.</Notice>
      ) : (
        <>
          <p className="flex flex-wrap gap-1">
            {widths.map((width) => (
              <Badge key={width}>{format.length(width)}</Badge>
            ))}
          </p>
          <DistanceFields {...fields} />
          <TimeChoice {...fields} runs={widths.length} each="width" />
          <AdvancedFields {...fields} startsOpen={Boolean(settings.strategy)}>
            <StrategyFields
              {...fields}
              job={{
                stock: [{ id: 'roll', kind: 'roll', width: range.to }],
                fill: false,
                materialId: order.materialId,
              }}
            />
          </AdvancedFields>
          <StartButton
            search={settings}
            order={order}
            distances={fields}
            runs={widths.length}
            busy={busy}
            errors={submit.errors}
          >
            Try {count(widths.length, 'width')}
          </StartButton>
        </>
      )}
    </Form>
  );
}
