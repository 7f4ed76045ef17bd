import { EditPage } from '../../../../../../../../features/edit/edit-page.tsx';

export const metadata = { title: 'Edit by hand' };

export default async function Route({ params }: { params: Promise<{ job: string }> }) {
  return <EditPage runId={(await params).job} />;
}
