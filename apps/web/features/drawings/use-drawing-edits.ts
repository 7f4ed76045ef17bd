'use client';
import type { RereadInput } from '../../api/generated/graphql.ts';
import { useEntries } from '../saving/outbox-provider.tsx';
import { entriesOf, useSave } from '../saving/use-edit.ts';
import { useProject } from '../shell/project.tsx';
import { DISMISS, REREAD } from './operations.ts';

export type Settings = Omit<RereadInput, 'drawingId'>;

export interface Edits {
  /** Reads the drawing again with these settings. */
  reread(settings: Settings): Promise<boolean>;
  dismiss(key: string, dismissed?: boolean): Promise<boolean>;
  /** The settings that are on their way, oldest first. */
  readonly pending: readonly Settings[];
  /** By a warning's key, whether it is about to be dismissed or brought back. */
  readonly dismissing: ReadonlyMap<string, boolean>;
}

/** The changes to how one drawing is read. */
export function useDrawingEdits(drawingId: string): Edits {
  const projectId = useProject().id;
  const [reread, dismiss, entries] = [useSave(REREAD), useSave(DISMISS), useEntries()];
  const isOwn = (input: { drawingId: string | number }): boolean => input.drawingId === drawingId;
  return {
    reread: (settings) => reread({ projectId, drawings: [{ drawingId, ...settings }] }),
    dismiss: (key, dismissed = true) => dismiss({ drawingId, keys: [key], dismissed }),
    pending: entriesOf(entries, REREAD).flatMap(({ input }) => input.drawings.filter(isOwn)),
    dismissing: new Map(
      entriesOf(entries, DISMISS).flatMap(({ input }) =>
        isOwn(input) ? input.keys.map((key) => [key, input.dismissed ?? true] as const) : [],
      ),
    ),
  };
}
