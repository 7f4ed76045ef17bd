export { Database, type DatabaseOptions } from './database.ts';
export { type EmbeddedPostgres, joinEmbeddedPostgres } from './embedded/join.ts';
export * from './generated/client.ts';
export { asJson } from './json.ts';
export { Listener, notify } from './listener.ts';
export { migrate } from './migrate.ts';
export { lockOrganization, type OrganizationClient, type Transaction } from './organization-scope.ts';
export { createApiKey, hashToken, newToken } from './tokens.ts';
