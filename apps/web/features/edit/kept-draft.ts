// An unsaved edit is kept in the tab, so that a reload or a look at another page loses nothing.
import type { Draft } from './draft.ts';

const nameOf = (layoutId: string): string => `draft ${layoutId}`;

export function keptDraft(layoutId: string): Draft | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(nameOf(layoutId)) ?? 'null') ?? undefined;
  } catch {
    return undefined;
  }
}

/** Without a draft, forgets the one that is kept. */
export function keepDraft(layoutId: string, draft?: Draft): void {
  try {
    sessionStorage.removeItem(nameOf(layoutId));
    if (draft) sessionStorage.setItem(nameOf(layoutId), JSON.stringify(draft));
  } catch {
    // Storage is full or forbidden. The browser still asks before the page is closed.
  }
}
