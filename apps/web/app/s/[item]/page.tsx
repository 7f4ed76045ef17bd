import { SignedIn } from '../../../features/shell/signed-in.tsx';
import { OpenItem } from '../../../features/stock/open-item.tsx';

export const metadata = { title: 'Stock' };

export default async function Route({ params }: { params: Promise<{ item: string }> }) {
  return (
    <SignedIn>
      <OpenItem id={(await params).item} />
    </SignedIn>
  );
}
