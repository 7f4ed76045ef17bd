import { useQuery } from '@apollo/client/react';
import { useState } from 'react';
import { decimal } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog, DialogActions } from '../../ui/dialog.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Table } from '../../ui/table.tsx';
import { materialText } from '../materials/describe.ts';
import { AmountCells, AmountHeads, Remark } from './amount-cells.tsx';
import { QUOTE_LINES, type QuoteSubject } from './operations.ts';

const PAGE = 100;

interface Props {
  readonly subject: QuoteSubject;
  readonly customer: string | null;
  readonly lineCount: number;
  onClose(): void;
}

/** One customer's lines, a page at a time. */
export function LinesDialog({ subject, customer, lineCount, onClose }: Props) {
  const format = useFormat();
  const [skip, setSkip] = useState(0);
  const query = useQuery(QUOTE_LINES, {
    variables: { ...subject, customer: customer ?? '', first: PAGE, skip },
  });
  return (
    <Dialog title={`Lines of ${customer ?? 'no customer'}`} size="full" onClose={onClose}>
      <Loaded query={query}>
        {({ project, layout }) => (
          <Table label="Lines" className="shrink-0">
            <thead>
              <tr>
                <th>Part</th>
                <AmountHeads />
              </tr>
            </thead>
            <tbody>
              {(project ?? layout)?.quote.lines.map((line) => (
                <tr key={line.partId}>
                  <th scope="row" className="wrap-anywhere">
                    {line.name}
                    <Remark>
                      {[
                        line.label && materialText(line.label, format),
                        line.orderNumber && `Order ${line.orderNumber}`,
                      ]
                        .filter(Boolean)
                        .join(' · ')}
                    </Remark>
                  </th>
                  <AmountCells amounts={line}>
                    {line.otherQuantities.map(({ quantity, priceCents }) => (
                      <Remark key={quantity}>
                        {decimal(quantity)} for {format.money(priceCents)}
                      </Remark>
                    ))}
                  </AmountCells>
                </tr>
              ))}
            </tbody>
          </Table>
        )}
      </Loaded>
      {lineCount > PAGE && (
        <DialogActions>
          <p className="mr-auto text-muted">
            {decimal(skip + 1)} to {decimal(Math.min(lineCount, skip + PAGE))} of {decimal(lineCount)}
          </p>
          <Button disabled={skip === 0} onClick={() => setSkip(skip - PAGE)}>
            Previous
          </Button>
          <Button disabled={skip + PAGE >= lineCount} onClick={() => setSkip(skip + PAGE)}>
            Next
          </Button>
        </DialogActions>
      )}
    </Dialog>
  );
}
