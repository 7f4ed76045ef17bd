import { StockItemPage } from '../../../../../features/stock/item-page.tsx';

export const metadata = { title: 'Stock' };

export default async function Route({ params }: { params: Promise<{ item: string }> }) {
  return <StockItemPage id={(await params).item} />;
}
