import { Invitation } from '../../../features/account/invitation.tsx';
import { queryOf, type WithSearchParams } from '../../../features/shell/search-params.ts';

export const metadata = { title: 'Invitation' };

export default async function Page(props: WithSearchParams) {
  return <Invitation token={(await queryOf(props)).token} />;
}
