import { StockLibrary } from '../../../../features/stock/stock-library.tsx';

export const metadata = { title: 'Stock' };

export default function Page() {
  return <StockLibrary />;
}
