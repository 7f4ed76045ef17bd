export { ActivityPage as default } from '../../../../features/projects/activity-page.tsx';

export const metadata = { title: 'Activity' };
