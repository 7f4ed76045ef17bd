import { useQuery } from '@apollo/client/react';
import type { Job, Layout } from '@offcut/model';
import { graphql } from '../../api/generated/index.ts';
import { LayoutCanvas } from '../canvas/layout-canvas.tsx';
import { RETRY_MS, useRefresh } from '../run/use-refresh.ts';

const PICTURE = graphql(`
  query LayoutPicture($id: ID!) { layout(id: $id) { id picture } }
`);

const PREVIEW_PICTURE = graphql(`
  query PreviewPicture($id: ID!) { job(id: $id) { id previewPicture } }
`);

const FRAME = 'mat h-36 border-b';

interface Props {
  readonly id: string;
  /** Of the material. */
  readonly name: string;
}

function Picture({ picture, name }: { picture: unknown; name: string }) {
  if (!picture) return <div className={FRAME} />;
  const { job, layout } = picture as { job: Job; layout: Layout };
  return (
    <LayoutCanvas still job={job} layout={layout} label={`The first sheet of ${name}`} className={FRAME} />
  );
}

/** Of a layout. */
export function FirstSheet({ id, name }: Props) {
  const { data } = useQuery(PICTURE, { variables: { id }, fetchPolicy: 'cache-first' });
  return <Picture picture={data?.layout?.picture} name={name} />;
}

/** Of a run that is under way, drawn again as its utilization changes. */
export function LiveSheet({ id, name, utilization }: Props & { utilization: number | null }) {
  const { data, refetch } = useQuery(PREVIEW_PICTURE, { variables: { id } });
  useRefresh(refetch, utilization ?? undefined, RETRY_MS);
  return <Picture picture={data?.job?.previewPicture} name={name} />;
}
