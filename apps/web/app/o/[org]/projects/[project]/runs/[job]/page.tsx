import { RunPage } from '../../../../../../../features/run/run-page.tsx';

export const metadata = { title: 'Run' };

export default async function Route({ params }: { params: Promise<{ job: string }> }) {
  return <RunPage id={(await params).job} />;
}
