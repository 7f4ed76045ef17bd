import { SignIn } from '../../features/account/sign-in.tsx';

export default async function Page({ searchParams }: { searchParams: Promise<Record<string, string>> }) {
  const { callbackUrl, error } = await searchParams;
  return <SignIn callbackUrl={callbackUrl} error={error} />;
}
