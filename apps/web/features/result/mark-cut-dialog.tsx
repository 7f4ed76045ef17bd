import type { ResultLayoutFragment } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { count } from '../../format/numbers.ts';
import { type Format, useFormat } from '../../format/use-format.tsx';
import { Dialog, FormActions } from '../../ui/dialog.tsx';
import { Form } from '../../ui/form.tsx';
import { toast } from '../../ui/toast.tsx';
import { RemnantFields, useRemnantChoice } from '../cutting/remnant-fields.tsx';
import { useEdit } from '../saving/use-edit.ts';
import { isInDoubt, type Standing, StandingNotices } from './standing.tsx';

const MARK_CUT = graphql(`
  mutation ResultMarkCut($input: LayoutMarkCutInput!) {
    layoutMarkCut(input: $input) {
      remnants { id }
      userErrors { ...EditError }
    }
  }
`);

function shelfChange(
  { pieces, stockItem }: ResultLayoutFragment['stockUse'][number],
  format: Format,
): string {
  if (!stockItem) return 'not in the library';
  if (typeof stockItem.lengthOnHand === 'number')
    return `from ${format.longLength(stockItem.lengthOnHand)} on the shelf`;
  if (stockItem.kind === 'ROLL' || typeof stockItem.quantity !== 'number')
    return 'not counted in the library';
  return pieces > stockItem.quantity
    ? `only ${stockItem.quantity} on the shelf`
    : `${stockItem.quantity} on the shelf, then ${stockItem.quantity - pieces}`;
}

export function MarkCutDialog({
  layout,
  standing,
  onClose,
}: {
  layout: ResultLayoutFragment;
  standing?: Standing | null;
  onClose(): void;
}) {
  const format = useFormat();
  const markCut = useEdit(MARK_CUT);
  const [remnants, setRemnants] = useRemnantChoice();
  async function submit(): Promise<void> {
    const done = await markCut.run({ layoutId: layout.id, ...remnants });
    if (!done) return;
    const shelved = done.remnants?.length ?? 0;
    toast(
      shelved > 0
        ? `Marked as cut. ${count(shelved, 'remnant is', 'remnants are')} on the shelf.`
        : 'Marked as cut.',
    );
    onClose();
  }
  return (
    <Dialog
      title="Mark as cut"
      description="This takes the stock off your shelf. Under Cutting, it can be taken back sheet by sheet."
      onClose={onClose}
    >
      <Form action={markCut} onSubmit={submit}>
        <StandingNotices standing={standing} />
        {layout.sheetsCut > 0 ? (
          <p>
            {count(layout.sheetsCut, 'sheet is', 'sheets are')} cut already. This marks the other{' '}
            {layout.measures.sheets - layout.sheetsCut}.
          </p>
        ) : (
          <ul className="divide-y rounded-lg border">
            {layout.stockUse.map((use) => (
              <li key={use.stock} className="flex flex-wrap justify-between gap-x-4 px-3 py-2">
                <span className="wrap-anywhere font-medium">
                  {use.pieces} × {use.stock}
                </span>
                <span className="text-muted">{shelfChange(use, format)}</span>
              </li>
            ))}
          </ul>
        )}
        <RemnantFields choice={remnants} onChange={setRemnants} />
        <FormActions
          submit={isInDoubt(standing) ? 'Mark as cut anyway' : 'Mark as cut'}
          busy={markCut.busy}
          onCancel={onClose}
        />
      </Form>
    </Dialog>
  );
}
