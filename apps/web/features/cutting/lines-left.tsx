import { useQuery } from '@apollo/client/react';
import { type ReactNode, useState } from 'react';
import type { CountsFragment } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { count, decimal } from '../../format/numbers.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { classes } from '../../ui/classes.ts';
import { Checkbox, SelectField } from '../../ui/field.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Table } from '../../ui/table.tsx';
import { useProject } from '../shell/project.tsx';
import { WhoseLine } from './whose-line.tsx';

const LINES = graphql(`
  query LinesLeft($id: ID!, $customer: String, $unfinished: Boolean, $after: String) {
    project(id: $id) {
      id
      lineProgress(first: 100, customer: $customer, unfinished: $unfinished, after: $after) {
        totalCount
        pageInfo { hasNextPage endCursor }
        nodes { partId name customer orderNumber due filler counts { ...Counts } }
      }
    }
  }
`);

/** What is left comes first, so that a phone shows it without scrolling. */
const COLUMNS = {
  left: 'To nest',
  nested: 'Nested',
  good: 'Good',
  spoiled: 'Spoiled',
  ordered: 'Ordered',
} as const;
const KEYS = Object.keys(COLUMNS) as (keyof typeof COLUMNS)[];
const NOBODY = 'No customer';

interface Row {
  readonly key: string;
  readonly title: ReactNode;
  readonly counts: CountsFragment;
}

function CountsTable({ label, heading, rows }: { label: string; heading: string; rows: readonly Row[] }) {
  return (
    <Table
      label={label}
      className="max-sm:[&_:is(th,td):not(:first-child)]:pl-1 max-sm:[&_:is(th,td):not(:last-child)]:pr-1"
    >
      <thead>
        <tr>
          <th scope="col">{heading}</th>
          {KEYS.map((key) => (
            <th key={key} scope="col" className="text-right">
              {COLUMNS[key]}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ key: rowKey, title, counts }) => (
          <tr key={rowKey}>
            <th scope="row" className="wrap-anywhere min-w-28">
              {title} {counts.extra > 0 && <Badge>{decimal(counts.extra)} extra</Badge>}
            </th>
            {KEYS.map((key) => {
              const copies = key === 'good' ? counts.cut - counts.spoiled : counts[key];
              return (
                <td key={key} className={classes('text-right tabular-nums', copies === 0 && 'text-muted')}>
                  {decimal(copies)}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

type Customers = readonly { readonly customer?: string | null; readonly counts: CountsFragment }[];

/** The counts by customer and by line. Lines come a page at a time, since every tap anywhere reads them again. */
export function LinesLeft({ customers, isDone }: { customers: Customers; isDone: boolean }) {
  const { id } = useProject();
  const [filter, setFilter] = useState<{ customer?: string; unfinished: boolean }>({ unfinished: !isDone });
  const [cursors, setCursors] = useState<readonly string[]>([]);
  const query = useQuery(LINES, { variables: { id, ...filter, after: cursors.at(-1) } });
  const choose = (change: Partial<typeof filter>): void => {
    setFilter({ ...filter, ...change });
    setCursors([]);
  };
  const names = customers.map(({ customer }) => customer ?? '');
  return (
    <>
      {names.length > 1 && (
        <CountsTable
          label="Copies by customer"
          heading="Customer"
          rows={customers.map(({ counts }, at) => ({ key: names[at], title: names[at] || NOBODY, counts }))}
        />
      )}
      <div className="flex flex-wrap items-center gap-x-6 gap-y-3">
        {names.length > 1 && (
          <SelectField
            label="Customer"
            hideLabel
            value={filter.customer === undefined ? -1 : names.indexOf(filter.customer)}
            onChange={({ target }) => choose({ customer: names[Number(target.value)] })}
          >
            <option value={-1}>All customers</option>
            {names.map((name, at) => (
              <option key={name} value={at}>
                {name || NOBODY}
              </option>
            ))}
          </SelectField>
        )}
        <Checkbox
          label="Show finished lines"
          checked={!filter.unfinished}
          onChange={({ target }) => choose({ unfinished: !target.checked })}
        />
      </div>
      <Loaded query={query}>
        {({ project }) => {
          if (!project) return null;
          const { nodes, totalCount, pageInfo } = project.lineProgress;
          const next = pageInfo.hasNextPage && pageInfo.endCursor;
          const rows = nodes.map(({ partId, name, customer, orderNumber, due, filler, counts }) => ({
            key: partId,
            counts,
            title: (
              <>
                {name} {filler && <Badge>Filler</Badge>}
                <span className="block font-normal text-muted text-xs">
                  <WhoseLine {...{ customer, orderNumber, due }} />
                </span>
              </>
            ),
          }));
          return (
            <>
              {rows.length > 0 && <CountsTable label="Copies by line" heading="Part" rows={rows} />}
              <div className="flex flex-wrap items-center gap-2">
                <p className="grow text-muted">
                  {count(totalCount, filter.unfinished ? 'unfinished line' : 'line')}
                </p>
                {cursors.length > 0 && (
                  <Button onClick={() => setCursors(cursors.slice(0, -1))}>Earlier lines</Button>
                )}
                {next && <Button onClick={() => setCursors([...cursors, next])}>Later lines</Button>}
              </div>
            </>
          );
        }}
      </Loaded>
    </>
  );
}
