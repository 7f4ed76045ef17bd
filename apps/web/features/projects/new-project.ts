import { useRouter } from 'next/navigation';
import { useEffect, useEffectEvent, useTransition } from 'react';
import { graphql } from '../../api/generated/index.ts';
import { useAction } from '../../api/use-action.ts';
import { useOrganization } from '../shell/organization.tsx';
import { paths } from '../shell/paths.ts';
import { useProject } from '../shell/project.tsx';
import type { PathedFile } from '../uploads/dropped-files.ts';
import { nameFor } from './name-for.ts';

const CREATE = graphql(`
  mutation ProjectCreate($input: ProjectCreateInput!) {
    projectCreate(input: $input) { project { id name organization { id } } userErrors { code field message } }
  }
`);

/** The files that each new project was made for, until its page has opened and can show their progress. */
const waiting = new Map<string, readonly PathedFile[]>();

export interface NewProject {
  create(files?: readonly PathedFile[]): Promise<void>;
  readonly isBusy: boolean;
}

/** Makes a project and opens it. It asks for no name, since one can be given later. */
export function useNewProject(): NewProject {
  const router = useRouter();
  const organizationId = useOrganization().id;
  const action = useAction(CREATE);
  const [isOpening, open] = useTransition();
  async function create(files: readonly PathedFile[] = []): Promise<void> {
    const name = nameFor(files.map(({ path }) => path));
    const project = (await action.run({ organizationId, name }))?.project;
    if (!project) return;
    if (files.length > 0) waiting.set(project.id, files);
    open(() => router.push(paths.project(organizationId, project.id).parts));
  }
  return { create, isBusy: action.busy || isOpening };
}

/** Hands over, once, the files that the open project was made for. */
export function useFirstFiles(onFiles: (files: readonly PathedFile[]) => void): void {
  const { id } = useProject();
  const receive = useEffectEvent(onFiles);
  useEffect(() => {
    const files = waiting.get(id);
    waiting.delete(id);
    if (files) receive(files);
  }, [id]);
}
