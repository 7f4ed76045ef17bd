import { OrderPage } from '../../../../../../features/order/order-page.tsx';

export const metadata = { title: 'Order' };

export default function Route() {
  return <OrderPage />;
}
