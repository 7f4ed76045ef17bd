import { AccountPage } from '../../features/account/account-page.tsx';
import { SignedIn } from '../../features/shell/signed-in.tsx';

export const metadata = { title: 'Your account' };

export default function Page() {
  return (
    <SignedIn>
      <AccountPage />
    </SignedIn>
  );
}
