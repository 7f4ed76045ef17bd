export { ReadingRulesPage as default } from '../../../../../features/reading-rules/reading-rules-page.tsx';

export const metadata = { title: 'Reading rules' };
