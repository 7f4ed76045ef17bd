import { useQuery } from '@apollo/client/react';
import type { Job, Layout } from '@offcut/model';
import { useMemo } from 'react';
import { graphql } from '../../api/generated/index.ts';
import { count, percent } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Stat } from '../../ui/page.tsx';
import { Skeleton } from '../../ui/states.tsx';
import { Curve } from './curve.tsx';
import { nestingGain } from './nesting-gain.ts';
import type { Run } from './run.ts';
import { useRefresh } from './use-refresh.ts';

const GAINS = graphql(`
  query RunGains($id: ID!) {
    job(id: $id) { id savedCents history { seconds trimmedUtilization } }
  }
`);

function Saving({
  label,
  share,
  cents,
  against,
}: {
  label: string;
  share: number;
  cents?: number | null;
  against: string;
}) {
  const { money } = useFormat();
  return typeof cents === 'number' ? (
    <Stat
      label={label}
      value={money(cents)}
      hint={`About ${percent(share)} of the material, against ${against}.`}
    />
  ) : (
    <Stat
      label={label}
      value={percent(share)}
      hint={`Of the material, against ${against}. The stock has no price.`}
    />
  );
}

/** What the run has won. `elapsed` is given while it lasts, and each new `layout` then brings the figures up to date. */
export function Gains({ run, layout, elapsed }: { run: Run; layout?: Layout; elapsed?: number }) {
  const isLive = elapsed !== undefined;
  const query = useQuery(GAINS, { variables: { id: run.id } });
  useRefresh(query.refetch, isLive ? layout : undefined);
  const nesting = useMemo(() => layout && nestingGain(run.document as Job, layout), [run.document, layout]);
  const { parts, stock } = run.document as Job;
  const waiting = <Skeleton className="h-48" />;
  return (
    <Loaded query={{ ...query, data: query.data ?? query.previousData }} skeleton={waiting}>
      {({ job }) => {
        const samples = (job?.history ?? []).map(({ seconds, trimmedUtilization }) => ({
          seconds,
          utilization: trimmedUtilization,
        }));
        if (samples.length === 0) return isLive ? waiting : null;
        const share = Math.max(0, 1 - samples[0].utilization / samples[samples.length - 1].utilization || 0);
        const seconds = isLive ? run.seconds : (run.solverSeconds ?? 0) / run.fanOut;
        const isFlat = share < 0.0005;
        return (
          <>
            <div className="grid auto-cols-fr grid-flow-col gap-4 empty:hidden">
              {nesting && (
                <Saving label="Saved by nesting" {...nesting} against="a rectangle for each part" />
              )}
              {(!isFlat || (isLive && !nesting)) && (
                <Saving
                  label="Saved by the search"
                  share={share}
                  cents={job?.savedCents}
                  against={run.startLayout ? 'the layout that it began with' : 'its first layout'}
                />
              )}
            </div>
            <figure>
              <Curve samples={samples} seconds={seconds} until={elapsed ?? seconds} />
              <figcaption className="mt-1 text-muted text-xs">
                Utilization over time
                {samples.length > 1 && `, through ${count(samples.length - 1, 'improvement')}`}.
                {stock.some(({ kind }) => kind === 'sheet') &&
                  ' The unused end of the last sheet is left out.'}
                {parts.some(({ filler }) => filler) && ' Fillers do not count.'}
              </figcaption>
            </figure>
          </>
        );
      }}
    </Loaded>
  );
}
