'use client';
import { useQuery } from '@apollo/client/react';
import type { Job, Layout } from '@offcut/model';
import { useSearchParams } from 'next/navigation';
import { graphql } from '../../api/generated/index.ts';
import { Loaded } from '../../ui/loaded.tsx';
import { Missing } from '../../ui/states.tsx';
import { OnlyLooking } from '../run/only-looking.tsx';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';
import { LayoutEditor } from './layout-editor.tsx';

const EDIT_PAGE = graphql(`
  query EditPage($id: ID!) {
    layout(id: $id) { id document jobDocument job { id seconds fanOut seed strategy project { id } } }
  }
`);

export function EditPage({ runId }: { runId: string }) {
  const { viewerCanEdit } = useOrganization();
  const project = useProject();
  const query = useQuery(EDIT_PAGE, { variables: { id: useSearchParams().get('layout') ?? '' } });
  if (!viewerCanEdit) return <OnlyLooking cannot="edit a layout" />;
  return (
    <Loaded query={query}>
      {({ layout }) =>
        layout?.job.id === runId &&
        layout.job.project.id === project.id &&
        (layout.document as Layout).sheets.length > 0 ? (
          <LayoutEditor
            key={layout.id}
            job={layout.jobDocument as Job}
            layout={layout.document as Layout}
            layoutId={layout.id}
            run={layout.job}
          />
        ) : (
          <Missing what="layout" />
        )
      }
    </Loaded>
  );
}
