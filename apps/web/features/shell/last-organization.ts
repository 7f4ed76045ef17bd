import type { Organization } from './organization.tsx';

const KEY = 'offcut.organization';

// A browser may refuse storage, and then nothing is remembered.

export function rememberOrganization(id: string): void {
  try {
    localStorage.setItem(KEY, id);
  } catch {}
}

export function lastOrganization(all: readonly Organization[]): Organization | undefined {
  try {
    return all.find(({ id }) => id === localStorage.getItem(KEY)) ?? all[0];
  } catch {
    return all[0];
  }
}
