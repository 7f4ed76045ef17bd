import { pick } from 'es-toolkit';
import type { Material } from '../materials/operations.ts';
import { changesOf, useSave } from '../saving/use-edit.ts';
import { useProjectHead } from '../shell/project.tsx';
import { type Head, UPDATE_PROJECT } from '../shell/project-head.ts';
import { settingsOf } from './use-order.ts';

const CHOICE = ['strategy', 'strategyOptions', 'polish'] as const;

const valuesOf = (head: Head) => ({ ...settingsOf(head), fill: head.settings.fill });

type Settings = ReturnType<typeof valuesOf>;

/** The open project's settings as a form's fields, which save them as they are changed. A material's own distances show instead. */
export function useSavedSettings(material?: Material) {
  const { head, latest } = useProjectHead();
  const save = useSave(UPDATE_PROJECT);
  function onChange(change: Partial<Settings>, was?: Partial<Settings>): void {
    const before = { ...valuesOf(latest()), ...was };
    const changes = changesOf(before, change);
    if (Object.keys(changes.was).length === 0) return;
    // Options belong to their strategy, so the three go together.
    const choice = CHOICE.some((key) => key in changes) ? pick(before, CHOICE) : {};
    void save({ projectId: head.id, ...choice, ...changes, was: { ...choice, ...changes.was } });
  }
  return { value: { ...valuesOf(head), ...settingsOf({ ...head, material }) }, onChange };
}
