import { BillingPage } from '../../../../features/billing/billing-page.tsx';
import { queryOf, type WithSearchParams } from '../../../../features/shell/search-params.ts';

export const metadata = { title: 'Billing' };

export default async function Page(props: WithSearchParams) {
  return <BillingPage topUp={(await queryOf(props)).topUp} />;
}
