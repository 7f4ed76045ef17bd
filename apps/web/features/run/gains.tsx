import { useQuery } from '@apollo/client/react';
import type { Job } from '@offcut/model';
import { graphql } from '../../api/generated/index.ts';
import { percent } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Stat } from '../../ui/page.tsx';
import { Skeleton } from '../../ui/states.tsx';
import { Curve } from './curve.tsx';
import type { Run } from './run.ts';
import { useRefresh } from './use-refresh.ts';

const GAINS = graphql(`
  query RunGains($id: ID!) {
    job(id: $id) { id savedCents history { seconds trimmedUtilization: utilization } }
  }
`);

/** What the search has won. While it is `live`, each change of `news` brings the figures up to date. */
export function Gains({ run, live }: { run: Run; live?: { news: unknown; elapsed: number } }) {
  const { money } = useFormat();
  const query = useQuery(GAINS, { variables: { id: run.id } });
  useRefresh(query.refetch, live?.news);
  const waiting = <Skeleton className="h-48" />;
  return (
    <Loaded query={query} skeleton={waiting}>
      {({ job }) => {
        const samples = job?.history.map(({ seconds, trimmedUtilization }) => ({
          seconds,
          value: trimmedUtilization,
        }));
        if (!samples?.length) return live ? waiting : null;
        const less = percent(Math.max(0, 1 - samples[0].value / samples[samples.length - 1].value || 0));
        const against = run.startLayout ? 'the layout that it started from' : 'its own first layout';
        const cents = job?.savedCents;
        const seconds = live ? run.seconds : (run.solverSeconds ?? 0) / run.fanOut;
        const isTrimmed = (run.document as Job).stock.some(({ kind }) => kind === 'sheet');
        return (
          <>
            <Stat
              label="Saved by the search"
              value={typeof cents === 'number' ? money(cents) : less}
              hint={
                typeof cents === 'number'
                  ? `About ${less} less material than ${against}.`
                  : `Of the material in ${against}. Give the stock a price to see it as money.`
              }
            />
            <figure>
              <Curve samples={samples} seconds={seconds} until={live?.elapsed ?? seconds} />
              <figcaption className="mt-1 text-muted text-xs">
                Utilization over time{isTrimmed && ', without the remnant at the end of the last sheet'}.
              </figcaption>
            </figure>
          </>
        );
      }}
    </Loaded>
  );
}
