import { useState } from 'react';
import type { QuoteViewFragment } from '../../api/generated/graphql.ts';
import { count } from '../../format/numbers.ts';
import { Button } from '../../ui/button.tsx';
import { Table } from '../../ui/table.tsx';
import { PaperButton } from '../order/papers.tsx';
import { AmountCells, AmountHeads } from './amount-cells.tsx';
import { LinesDialog } from './lines-dialog.tsx';
import type { QuoteSubject } from './operations.ts';

const STEP = 50;

interface Props {
  readonly quote: QuoteViewFragment;
  readonly subject: QuoteSubject;
  readonly url: string;
}

export function CustomerTable({ quote: { customers, total }, subject, url }: Props) {
  const [most, setMost] = useState(STEP);
  const [openName, setOpenName] = useState<string | null>();
  const open = customers.find(({ customer }) => customer === openName);
  return (
    <>
      <Table label="Quote" className="shrink-0">
        <thead>
          <tr>
            <th>Customer</th>
            <AmountHeads />
            <th>
              <span className="sr-only">For the customer</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {customers.slice(0, most).map(({ customer, lineCount, total: amounts }) => (
            <tr key={customer ?? ''}>
              <th scope="row" className="wrap-anywhere">
                {customer ?? 'No customer'}
                <button
                  type="button"
                  className="link block font-normal text-xs"
                  onClick={() => setOpenName(customer)}
                >
                  {count(lineCount, 'line')}
                </button>
              </th>
              <AmountCells amounts={amounts} />
              <td className="w-0 text-right">
                <PaperButton size="sm" url={url} paper="quote.pdf" customer={customer ?? ''}>
                  PDF<span className="sr-only"> for {customer ?? 'no customer'}</span>
                </PaperButton>
              </td>
            </tr>
          ))}
          {customers.length > 1 && (
            <tr className="bg-sunken/50">
              <th scope="row">All</th>
              <AmountCells amounts={total} />
              <td />
            </tr>
          )}
        </tbody>
      </Table>
      {customers.length > most && (
        <Button className="self-center" onClick={() => setMost(most + STEP)}>
          Show more customers
        </Button>
      )}
      {open && <LinesDialog {...open} subject={subject} onClose={() => setOpenName(undefined)} />}
    </>
  );
}
