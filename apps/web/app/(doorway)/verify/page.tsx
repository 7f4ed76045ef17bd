import { Verify } from '../../../features/account/verify.tsx';
import { queryOf, type WithSearchParams } from '../../../features/shell/search-params.ts';

export const metadata = { title: 'Verify your address' };

export default async function Page(props: WithSearchParams) {
  return <Verify token={(await queryOf(props)).token} />;
}
