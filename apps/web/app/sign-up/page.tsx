import { SignUp } from '../../features/account/sign-up.tsx';

export default async function Page({ searchParams }: { searchParams: Promise<Record<string, string>> }) {
  const { invitation } = await searchParams;
  return <SignUp invitation={invitation} />;
}
