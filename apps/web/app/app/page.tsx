import { OpenApp } from '../../features/shell/open-app.tsx';
import { SignedIn } from '../../features/shell/signed-in.tsx';

export default function Page() {
  return (
    <SignedIn>
      <OpenApp />
    </SignedIn>
  );
}
