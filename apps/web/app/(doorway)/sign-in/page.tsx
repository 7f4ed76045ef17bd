import { SignIn } from '../../../features/account/sign-in.tsx';
import { readOffer } from '../../../features/landing/offer.ts';
import { queryOf, type WithSearchParams } from '../../../features/shell/search-params.ts';

export const metadata = { title: 'Sign in' };

export default async function Page(props: WithSearchParams) {
  const [{ callbackUrl, error }, { service }] = await Promise.all([queryOf(props), readOffer()]);
  return <SignIn callbackUrl={callbackUrl} error={error} isSignUpOpen={service.signUpOpen} />;
}
