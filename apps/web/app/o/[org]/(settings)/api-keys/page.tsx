export { ApiKeys as default } from '../../../../../features/settings/api-keys.tsx';

export const metadata = { title: 'API keys' };
