import { OpenRemnant } from '../../../../../features/cutting/open-remnant.tsx';
import { SignedIn } from '../../../../../features/shell/signed-in.tsx';

export const metadata = { title: 'Remnant' };

export default async function Route({
  params,
}: {
  params: Promise<{ layout: string; sheet: string; code: string }>;
}) {
  const { layout, sheet, code } = await params;
  return (
    <SignedIn>
      <OpenRemnant layoutId={layout} number={Number(sheet)} code={code} />
    </SignedIn>
  );
}
