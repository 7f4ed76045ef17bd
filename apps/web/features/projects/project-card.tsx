'use client';
import { useQuery } from '@apollo/client/react';
import type { Ring } from '@offcut/geometry';
import type { Job, Layout } from '@offcut/model';
import { sumBy } from 'es-toolkit';
import { Shapes } from 'lucide-react';
import type { ProjectCardFragment } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';
import { count, percent } from '../../format/numbers.ts';
import { ago } from '../../format/time.ts';
import { Badge } from '../../ui/badge.tsx';
import { Link } from '../../ui/link.tsx';
import { ShapePicture } from '../canvas/shape-picture.tsx';
import { SheetPicture } from '../canvas/sheet-picture.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { paths } from '../shell/paths.ts';
import { JobStatusBadge } from './job-status.tsx';
import { ProjectMenu } from './project-menu.tsx';

graphql(`
  fragment ProjectCard on Project {
    id name createdAt isOrder
    parts(first: 3) { totalCount nodes { id outline holes } }
    jobs(first: 1) { nodes { id status createdAt layout { id utilization cutAt measures { placed sheets } } } }
  }
`);

const COVER = graphql(`
  query ProjectCover($id: ID!) { layout(id: $id) { id document jobDocument } }
`);

/** A sheet with more parts than this would make the list slow, and be a blur. */
const MOST_DRAWN = 600;

function Cover({ project: { parts, jobs } }: { project: ProjectCardFragment }) {
  const layout = jobs.nodes[0]?.layout;
  const isDrawn = layout && layout.measures.placed <= MOST_DRAWN * layout.measures.sheets;
  const { data, loading } = useQuery(COVER, {
    variables: { id: layout?.id ?? '' },
    skip: !isDrawn,
    fetchPolicy: 'cache-first',
  });
  const [sheet] = (data?.layout?.document as Layout | undefined)?.sheets ?? [];
  if (sheet)
    return (
      <SheetPicture
        job={data?.layout?.jobDocument as Job}
        sheet={sheet}
        className="size-full animate-appear"
      />
    );
  if (loading) return null;
  if (parts.totalCount === 0) return <Shapes className="size-8 text-edge" />;
  return parts.nodes.map(({ id, outline, holes }) => (
    <ShapePicture
      key={id}
      shape={{ outline: outline as Ring, holes: holes as Ring[] }}
      className="h-20 min-w-0 max-w-24 flex-1"
    />
  ));
}

const PROGRESS = graphql(`
  query ProjectProgress($id: ID!) {
    project(id: $id) { id customerCounts { customer counts { ordered left nested } } }
  }
`);

/** An order has a nest for each material, so its latest says nothing of the whole. */
function OrderProgress({ id }: { id: string }) {
  const customers = useQuery(PROGRESS, { variables: { id } }).data?.project?.customerCounts ?? [];
  const ordered = sumBy(customers, ({ counts }) => counts.ordered);
  const open = sumBy(customers, ({ counts }) => counts.left + counts.nested);
  if (ordered === 0) return null;
  return (
    <p className="mt-0.5 truncate text-muted text-xs">
      {open > 0 ? `${count(open, 'copy', 'copies')} to cut` : 'All cut'}
      {customers.map(({ customer }) => customer && ` · ${customer}`).join('')}
    </p>
  );
}

export function ProjectCard({ project, onDeleted }: { project: ProjectCardFragment; onDeleted(): unknown }) {
  const pages = paths.project(useOrganization().id, project.id);
  const job = project.jobs.nodes.at(0);
  const hasLayout = job && !['FAILED', 'CANCELED'].includes(job.status);
  const latest = project.isOrder ? undefined : job;
  return (
    <li className="card relative min-w-0 outline-accent outline-offset-2 transition-colors hover:border-edge has-[a:focus-visible]:outline-2">
      <div className="mat flex h-44 items-center justify-center gap-4 rounded-t-[7px] border-b p-4">
        <Cover project={project} />
      </div>
      <div className="flex items-center gap-2 py-3 pr-2 pl-4">
        <div className="min-w-0 grow">
          <h2 className="truncate font-semibold">
            <Link
              href={hasLayout ? (project.isOrder ? pages.order : pages.run(job.id)) : pages.parts}
              className="outline-none after:absolute after:inset-0"
            >
              {project.name}
            </Link>
          </h2>
          <p className="mt-0.5 text-muted text-xs">
            {count(project.parts.totalCount, 'part')} · {ago((job ?? project).createdAt)}
          </p>
          {project.isOrder && <OrderProgress id={project.id} />}
        </div>
        {latest?.layout?.cutAt && <Badge tone="good">Cut</Badge>}
        {latest?.layout ? (
          <span className="px-1 font-semibold text-base">{percent(latest.layout.utilization)}</span>
        ) : (
          latest && <JobStatusBadge status={latest.status} />
        )}
        <ProjectMenu project={project} onDeleted={onDeleted} />
      </div>
    </li>
  );
}
