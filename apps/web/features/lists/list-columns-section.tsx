'use client';
import { useQuery } from '@apollo/client/react';
import { Columns3 } from 'lucide-react';
import type { ListColumnsQuery } from '../../api/generated/graphql.ts';
import { Loaded } from '../../ui/loaded.tsx';
import { Section } from '../../ui/page.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { Table } from '../../ui/table.tsx';
import { toast } from '../../ui/toast.tsx';
import { DeleteCell } from '../reading-rules/delete-cell.tsx';
import { useEntries } from '../saving/outbox-provider.tsx';
import { entriesOf, useSave } from '../saving/use-edit.ts';
import { useOrganization } from '../shell/organization.tsx';
import { DELETE_COLUMN, LIST_COLUMNS, SET_COLUMN } from './operations.ts';

type Column = NonNullable<ListColumnsQuery['organization']>['listColumns'][number];

function ColumnTable({ columns }: { columns: readonly Column[] }) {
  const organizationId = useOrganization().id;
  const [set, remove] = [useSave(SET_COLUMN), useSave(DELETE_COLUMN)];
  const leaving = new Set(entriesOf(useEntries(), DELETE_COLUMN).map(({ input }) => input.listColumnId));
  const left = columns.filter(({ id }) => !leaving.has(id));
  async function forget({ id, kind, header, meaning }: Column): Promise<void> {
    const undo = { label: 'Undo', run: () => set({ organizationId, kind, header, meaning }) };
    if (await remove({ listColumnId: id })) toast(`Deleted the meaning of ${header}`, { action: undo });
  }
  if (left.length === 0)
    return (
      <EmptyState icon={Columns3} title="No columns yet">
        When a list has a column that is not known, you are asked what it is.
      </EmptyState>
    );
  return (
    <Table label="Columns of lists">
      <thead>
        <tr>
          <th>Header</th>
          <th>Meaning</th>
          <th>In</th>
          <td />
        </tr>
      </thead>
      <tbody>
        {left.map((column) => (
          <tr key={column.id}>
            <td className="wrap-anywhere font-medium">{column.header}</td>
            <td>{column.label}</td>
            <td>{column.kind === 'RACK' ? 'Rack lists' : 'Parts lists'}</td>
            <DeleteCell label={`Delete the meaning of ${column.header}`} onDelete={() => forget(column)} />
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

export function ListColumnsSection() {
  const query = useQuery(LIST_COLUMNS, { variables: { id: useOrganization().id } });
  return (
    <Section
      title="Columns of lists"
      description="Each new list is read by these. A change here changes no line that is stored."
    >
      <Loaded query={query}>
        {({ organization }) => <ColumnTable columns={organization?.listColumns ?? []} />}
      </Loaded>
    </Section>
  );
}
