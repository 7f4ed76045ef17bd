import { useApolloClient } from '@apollo/client/react';
import { count } from '../../format/numbers.ts';
import { toast } from '../../ui/toast.tsx';
import { PARTS } from '../parts/operations.ts';
import { useProject } from '../shell/project.tsx';
import { type Upload, useUpload } from '../uploads/use-upload.ts';
import { FILES } from './operations.ts';

interface Outcome {
  readonly name: string;
  readonly drawingId: string | null;
  readonly replaced: boolean;
  readonly error: string | null;
}

export function useDrawingUpload(): Upload {
  const client = useApolloClient();
  return useUpload<Outcome>(`/api/projects/${useProject().id}/uploads`, async (outcomes) => {
    // Each query shows its own failure.
    await client.refetchQueries({ include: [FILES, PARTS] }).catch(() => {});
    const replaced = outcomes.filter((outcome) => outcome.replaced);
    if (replaced.length > 0)
      toast(
        `Replaced ${replaced.length > 1 ? count(replaced.length, 'file') : replaced[0].name}. Your changes to the parts are kept.`,
      );
    // A file that is kept shows its own error, in the list.
    return outcomes.flatMap(({ drawingId, error }) => (!drawingId && error ? [error] : []));
  });
}
