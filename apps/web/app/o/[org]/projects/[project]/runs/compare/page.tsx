import { ComparePage } from '../../../../../../../features/compare/compare-page.tsx';

export const metadata = { title: 'Compare runs' };

export default function Route() {
  return <ComparePage />;
}
