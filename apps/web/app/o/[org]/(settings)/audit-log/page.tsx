export { AuditLog as default } from '../../../../../features/settings/audit-log.tsx';

export const metadata = { title: 'Audit log' };
