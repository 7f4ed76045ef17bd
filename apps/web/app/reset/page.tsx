import { Reset } from '../../features/account/reset.tsx';

export default async function Page({ searchParams }: { searchParams: Promise<Record<string, string>> }) {
  const { token } = await searchParams;
  return <Reset token={token} />;
}
