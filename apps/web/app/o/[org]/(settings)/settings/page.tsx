export { GeneralSettings as default } from '../../../../../features/settings/general.tsx';

export const metadata = { title: 'Settings' };
