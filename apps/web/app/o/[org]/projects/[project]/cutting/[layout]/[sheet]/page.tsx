import { SheetPage } from '../../../../../../../../features/cutting/sheet-page.tsx';

export const metadata = { title: 'Sheet' };

export default async function Route({ params }: { params: Promise<{ layout: string; sheet: string }> }) {
  const { layout, sheet } = await params;
  return <SheetPage layoutId={layout} number={Number(sheet)} />;
}
