export { ProjectsPage as default } from '../../../features/projects/projects-page.tsx';

export const metadata = { title: 'Projects' };
