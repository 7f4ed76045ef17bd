import { RunList } from '../../../../../../features/run/run-list.tsx';

export const metadata = { title: 'Runs' };

export default function Route() {
  return <RunList />;
}
