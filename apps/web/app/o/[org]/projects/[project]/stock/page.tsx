import { ProjectStock } from '../../../../../../features/stock/project-stock.tsx';

export const metadata = { title: 'Stock' };

export default function Page() {
  return <ProjectStock />;
}
