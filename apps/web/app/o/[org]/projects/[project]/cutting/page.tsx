import { CuttingPage } from '../../../../../../features/cutting/cutting-page.tsx';

export const metadata = { title: 'Cutting' };

export default function Route() {
  return <CuttingPage />;
}
