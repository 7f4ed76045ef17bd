import { MaterialsPage } from '../../../../features/materials/materials-page.tsx';

export const metadata = { title: 'Materials' };

export default function Page() {
  return <MaterialsPage />;
}
