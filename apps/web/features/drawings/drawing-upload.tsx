'use client';

import { useApolloClient } from '@apollo/client/react';
import { createContext, type ReactNode, use, useEffect, useRef, useState } from 'react';
import { userErrorOf } from '../../api/errors.ts';
import { graphql } from '../../api/generated/index.ts';
import { refreshReplicas } from '../../api/replica.ts';
import { count } from '../../format/numbers.ts';
import { toast } from '../../ui/toast.tsx';
import { type Namesake, NamesakesDialog, type Replacements } from '../revisions/namesakes-dialog.tsx';
import { useOutbox } from '../saving/outbox-provider.tsx';
import { useProject } from '../shell/project.tsx';
import type { PathedFile } from '../uploads/dropped-files.ts';
import { postFiles } from '../uploads/post-files.ts';
import { type Carrier, GivenUp, type Upload, useUpload } from '../uploads/use-upload.ts';

const BEGIN = graphql(`
  mutation UploadBegin($input: UploadBeginInput!) { uploadBegin(input: $input) { upload { id } userErrors { code field message } } }
`);

export const END_UPLOAD = graphql(`
  mutation UploadEnd($input: UploadEndInput!) { uploadEnd(input: $input) { userErrors { ...EditError } } }
`);

interface Answer {
  readonly files: readonly {
    name: string;
    drawingId: string | null;
    replaced: boolean;
    error: string | null;
    isPassedOver?: boolean;
  }[];
  readonly questions?: readonly Namesake[];
}

const UploadContext = createContext<Upload | undefined>(undefined);

/** The open project's upload, which goes on while its other pages are looked at. */
export function DrawingUploads({ children }: { children: ReactNode }) {
  const client = useApolloClient();
  const outbox = useOutbox();
  const projectId = useProject().id;
  const [asked, setAsked] = useState<{ files: readonly Namesake[]; answer(answers?: Replacements): void }>();
  const left = useRef<AbortController>(undefined);
  useEffect(() => {
    left.current = new AbortController();
    return () => left.current?.abort();
  }, []);

  /** Nobody can answer once the project has been left. */
  function ask(files: readonly Namesake[]): Promise<Replacements | undefined> {
    return new Promise<Replacements | undefined>((answer) => {
      if (left.current?.signal.aborted) answer(undefined);
      left.current?.signal.addEventListener('abort', () => answer(undefined));
      setAsked({ files, answer });
    }).finally(() => setAsked(undefined));
  }

  async function open(all: readonly PathedFile[]): Promise<Carrier> {
    const variables = { input: { projectId, names: all.map(({ path }) => path) } };
    const { data } = await client.mutate({ mutation: BEGIN, variables }).catch((error) => {
      throw new Error(userErrorOf(error).message);
    });
    const uploadId = data?.uploadBegin.upload?.id;
    if (!uploadId) throw new Error(data?.uploadBegin.userErrors[0].message);
    const replaces: Replacements = {};
    const saved: Answer['files'][number][] = [];
    return {
      async post(files, onSent) {
        // A quantity that was typed before the files were dropped must not land after their list.
        await outbox.drain();
        for (;;) {
          const url = `/api/projects/${projectId}/uploads?upload=${uploadId}&ask=true`;
          const answer = await postFiles<Answer>(url, files, onSent, { replaces: JSON.stringify(replaces) });
          if (!answer.questions) {
            saved.push(...answer.files);
            await refreshReplicas(projectId);
            // A file that is kept shows its own error in the list, and one that is passed over has a notice.
            return answer.files.flatMap(({ drawingId, error, isPassedOver }) =>
              !drawingId && !isPassedOver && error ? [error] : [],
            );
          }
          const answers = await ask(answer.questions);
          if (!answers) throw new GivenUp();
          Object.assign(replaces, answers);
        }
      },
      async end({ isWhole, isGivenUp }) {
        const hasRefusals = saved.some(({ drawingId }) => !drawingId);
        const replaced = saved.filter((outcome) => outcome.replaced);
        if (replaced.length > 0)
          toast(`Replaced ${replaced.length > 1 ? count(replaced.length, 'file') : replaced[0].name}.`);
        if (isGivenUp && saved.length === 0) toast('The upload was called off, and nothing was added.');
        if (isWhole && !hasRefusals) return;
        // If this fails too, the server takes the silence for the same.
        const input = { uploadId, dismiss: isGivenUp && saved.length === 0 };
        await client.mutate({ mutation: END_UPLOAD, variables: { input } }).catch(() => {});
      },
    };
  }

  return (
    <UploadContext value={useUpload(open)}>
      {children}
      {asked && <NamesakesDialog files={asked.files} onAnswer={asked.answer} />}
    </UploadContext>
  );
}

export function useDrawingUpload(): Upload {
  const upload = use(UploadContext);
  if (!upload) throw new Error('This page must be inside <ProjectFrame>.');
  return upload;
}
