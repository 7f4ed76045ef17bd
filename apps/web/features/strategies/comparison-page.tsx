'use client';
import type { Job } from '@offcut/model';
import type { ComparisonPageQuery } from '../../api/generated/graphql.ts';
import { Link } from '../../ui/link.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Page, Section } from '../../ui/page.tsx';
import { Missing } from '../../ui/states.tsx';
import { LayoutCanvas } from '../canvas/layout-canvas.tsx';
import { GroupSection } from '../group/group-section.tsx';
import { describeLayout } from '../result/describe-layout.ts';
import { LayoutFigures } from '../result/figures.tsx';
import { useProject } from '../shell/project.tsx';
import { RacePlot, Swatch } from './race-plot.tsx';
import { type Standing, standingsOf } from './standings.ts';
import { StandingsTable, Verdict } from './standings-table.tsx';
import { useComparison } from './use-comparison.ts';

function LayoutCard({ job, standing }: { job: Job; standing: Standing }) {
  const { paths } = useProject();
  const { run, slot, layout } = standing;
  if (!layout) return null;
  return (
    <article className="card min-w-0 divide-y overflow-hidden">
      <div className="flex items-center gap-2 px-4 py-3">
        <Swatch slot={slot} />
        <h3 className="wrap-anywhere grow font-semibold">
          <Link href={paths.run(run.id)} className="hover:underline">
            {run.name}
          </Link>
        </h3>
        <Verdict job={job} standing={standing} />
      </div>
      <LayoutCanvas
        still
        job={job}
        layout={layout}
        label={describeLayout(job, layout)}
        className="mat h-56"
      />
      <div className="p-4">
        <LayoutFigures job={job} layout={layout} />
      </div>
    </article>
  );
}

function Results({
  comparison,
  job,
}: {
  comparison: NonNullable<ComparisonPageQuery['comparison']>;
  job: Job;
}) {
  const standings = standingsOf(job, comparison.jobs);
  return (
    <Page>
      <GroupSection
        what="comparison"
        title="Comparison of strategies"
        group={comparison}
        remark=", on one thread"
      >
        <StandingsTable job={job} standings={standings} refusals={comparison.refusals} />
      </GroupSection>
      <Section
        title="Utilization over time"
        description={
          job.stock.some(({ kind }) => kind === 'sheet') && 'The unused end of the last sheet is left out.'
        }
      >
        <div className="card p-5">
          <RacePlot standings={standings} />
        </div>
      </Section>
      {standings[0].layout && (
        <Section title="Side by side">
          <div className="grid gap-4 sm:grid-cols-2">
            {standings.map((standing) => (
              <LayoutCard key={standing.run.id} job={job} standing={standing} />
            ))}
          </div>
        </Section>
      )}
    </Page>
  );
}

export function ComparisonPage({ id }: { id: string }) {
  const project = useProject();
  const { query, document } = useComparison(id);
  return (
    <Loaded query={query}>
      {({ comparison }) =>
        comparison?.project.id !== project.id ? (
          <Missing what="comparison" />
        ) : (
          <Loaded query={document}>
            {({ job }) =>
              job ? (
                <Results comparison={comparison} job={job.document as Job} />
              ) : (
                <Missing what="comparison" />
              )
            }
          </Loaded>
        )
      }
    </Loaded>
  );
}
