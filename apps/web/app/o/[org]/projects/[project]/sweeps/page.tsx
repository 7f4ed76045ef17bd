import { SweepsPage } from '../../../../../../features/sweep/sweeps-page.tsx';

export const metadata = { title: 'Roll-width sweeps' };

export default function Route() {
  return <SweepsPage />;
}
