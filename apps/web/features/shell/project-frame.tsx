'use client';
import { usePathname, useRouter } from 'next/navigation';
import { type ReactNode, useMemo } from 'react';
import { Loaded } from '../../ui/loaded.tsx';
import { Missing } from '../../ui/states.tsx';
import { Tabs } from '../../ui/tabs.tsx';
import { DrawingUploads } from '../drawings/drawing-upload.tsx';
import { ProjectMenu } from '../projects/project-menu.tsx';
import { useOrganization } from './organization.tsx';
import { paths } from './paths.ts';
import { HeadContext, ProjectContext, useProjectHead } from './project.tsx';
import { useHead } from './project-head.ts';

function Step({ number, children }: { number: number; children: string }) {
  return (
    <>
      <span
        aria-hidden
        className="grid size-5 place-items-center rounded-full bg-sunken font-mono text-[0.6875rem] group-aria-[current]:bg-accent group-aria-[current]:text-on-accent"
      >
        {number}
      </span>
      {children}
    </>
  );
}

function Opened({ id, name, children }: { id: string; name: string; children: ReactNode }) {
  const router = useRouter();
  const organizationId = useOrganization().id;
  const project = useMemo(
    () => ({ id, name, paths: paths.project(organizationId, id) }),
    [id, name, organizationId],
  );
  const { isOrder } = useProjectHead().head;
  const { order, nest } = project.paths;
  const hasOrderTab = usePathname() === order || isOrder;
  const ways = [{ href: nest, label: 'Nest' }, ...(hasOrderTab ? [{ href: order, label: 'Order' }] : [])];
  const [third, ...others] = isOrder ? ways.reverse() : ways;
  const tabs = [
    { href: project.paths.parts, label: <Step number={1}>Parts</Step>, exact: true },
    { href: project.paths.stock, label: <Step number={2}>Stock</Step> },
    { href: third.href, label: <Step number={3}>{third.label}</Step> },
    ...others,
    { href: project.paths.cutting, label: 'Cutting' },
    { href: project.paths.runs, label: 'Runs' },
    { href: project.paths.sweeps, label: 'Roll width' },
    { href: project.paths.comparisons, label: 'Strategies' },
    { href: project.paths.blank, label: 'Blank strip' },
  ];
  return (
    <ProjectContext value={project}>
      <div className="flex justify-between gap-x-6 border-b px-4 max-md:flex-col sm:px-6 md:h-14">
        <div className="flex min-w-0 items-center gap-1 max-md:pt-2 md:min-w-32">
          <h1 className="truncate font-semibold text-lg tracking-tight">{name}</h1>
          <ProjectMenu
            project={project}
            align="start"
            onDeleted={() => router.replace(paths.projects(organizationId))}
          />
        </div>
        <Tabs label="Project" items={tabs} className="-mx-4 px-2 lg:shrink-0 sm:-mx-3 sm:px-0 print:hidden" />
      </div>
      <DrawingUploads>{children}</DrawingUploads>
    </ProjectContext>
  );
}

export function ProjectFrame({ id, children }: { id: string; children: ReactNode }) {
  const organizationId = useOrganization().id;
  const query = useHead(id);
  return (
    <Loaded key={id} query={query}>
      {({ project }) =>
        project?.organization.id === organizationId ? (
          <HeadContext value={{ head: project, latest: () => query.latest(project) }}>
            <Opened id={id} name={project.name}>
              {children}
            </Opened>
          </HeadContext>
        ) : (
          <Missing what="project" />
        )
      }
    </Loaded>
  );
}
