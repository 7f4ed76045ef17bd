import { NestPage } from '../../../../../../features/run/nest-page.tsx';

export const metadata = { title: 'Nest' };

export default function Route() {
  return <NestPage />;
}
