import { ProjectParts } from '../../../../../features/parts/project-parts.tsx';

export const metadata = { title: 'Parts' };

export default function Page() {
  return <ProjectParts />;
}
