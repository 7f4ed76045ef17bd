import type { ReactNode } from 'react';
import { ProjectFrame } from '../../../../../features/shell/project-frame.tsx';

export default async function Layout({
  params,
  children,
}: {
  params: Promise<{ project: string }>;
  children: ReactNode;
}) {
  return <ProjectFrame id={(await params).project}>{children}</ProjectFrame>;
}
