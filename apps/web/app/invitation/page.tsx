import { Invitation } from '../../features/account/invitation.tsx';

export default async function Page({ searchParams }: { searchParams: Promise<Record<string, string>> }) {
  const { token } = await searchParams;
  return <Invitation token={token} />;
}
