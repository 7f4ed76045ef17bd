import { SweepPage } from '../../../../../../../features/sweep/sweep-page.tsx';

export const metadata = { title: 'Roll-width sweep' };

export default async function Route({ params }: { params: Promise<{ sweep: string }> }) {
  return <SweepPage id={(await params).sweep} />;
}
