import { BlankPage } from '../../../../../../features/blank/blank-page.tsx';

export const metadata = { title: 'Blank strip' };

export default function Route() {
  return <BlankPage />;
}
