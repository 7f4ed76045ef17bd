import { OpenSheet } from '../../../../features/cutting/open-sheet.tsx';
import { SignedIn } from '../../../../features/shell/signed-in.tsx';

export default async function Route({ params }: { params: Promise<{ layout: string; sheet: string }> }) {
  const { layout, sheet } = await params;
  return (
    <SignedIn>
      <OpenSheet layoutId={layout} number={Number(sheet)} />
    </SignedIn>
  );
}
