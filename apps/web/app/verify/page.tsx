import { Verify } from '../../features/account/verify.tsx';

export default async function Page({ searchParams }: { searchParams: Promise<Record<string, string>> }) {
  const { token } = await searchParams;
  return <Verify token={token} />;
}
