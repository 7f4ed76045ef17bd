'use client';
import { useQuery } from '@apollo/client/react';
import { Download } from 'lucide-react';
import { useState } from 'react';
import { graphql } from '../../api/generated/index.ts';
import { monthName } from '../../format/time.ts';
import { useFormat } from '../../format/use-format.tsx';
import { ButtonLink } from '../../ui/button.tsx';
import { SelectField } from '../../ui/field.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Section } from '../../ui/page.tsx';
import { Skeleton } from '../../ui/states.tsx';
import { useOrganization } from '../shell/organization.tsx';

const STATEMENT = graphql(`
  query Statement($id: ID!, $month: String!) {
    organization(id: $id) {
      id
      statementMonths
      statement(month: $month) { month openingCents creditedCents chargedCents closingCents csvUrl }
    }
  }
`);

export function Statements() {
  const { money } = useFormat();
  const [thisMonth] = useState(() => new Date().toISOString().slice(0, 7));
  const [month, setMonth] = useState(thisMonth);
  const query = useQuery(STATEMENT, { variables: { id: useOrganization().id, month } });
  return (
    <Section title="Statements">
      <Loaded
        query={{ ...query, data: query.loading ? (query.data ?? query.previousData) : query.data }}
        skeleton={<Skeleton className="h-64" />}
      >
        {({ organization }) => {
          if (!organization) return null;
          const { openingCents, creditedCents, chargedCents, closingCents, csvUrl } = organization.statement;
          const lines = {
            'Opening balance': openingCents,
            Credited: creditedCents,
            Charged: -chargedCents,
            'Closing balance': closingCents,
          };
          return (
            <div className="card flex flex-col gap-4 p-4">
              <SelectField
                label="Month"
                hideLabel
                value={month}
                onChange={({ target }) => setMonth(target.value)}
              >
                {[...new Set([thisMonth, ...organization.statementMonths])].map((one) => (
                  <option key={one} value={one}>
                    {monthName(one)}
                  </option>
                ))}
              </SelectField>
              <dl className="flex flex-col gap-2">
                {Object.entries(lines).map(([name, cents]) => (
                  <div key={name} className="flex justify-between last:border-t last:pt-2 last:font-semibold">
                    <dt>{name}</dt>
                    <dd>{money(cents)}</dd>
                  </div>
                ))}
              </dl>
              <ButtonLink href={csvUrl} download icon={Download}>
                Download CSV
              </ButtonLink>
            </div>
          );
        }}
      </Loaded>
    </Section>
  );
}
