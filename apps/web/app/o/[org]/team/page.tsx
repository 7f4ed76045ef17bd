export { TeamPage as default } from '../../../../features/team/team-page.tsx';

export const metadata = { title: 'Team' };
