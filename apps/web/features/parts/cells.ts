// What the cells of the parts table share.
import type { ApplyChanges } from './changes.ts';
import type { MaterialNames } from './line-values.ts';
import type { Part, Rules } from './operations.ts';

export type PartTask = 'settings' | 'shape' | 'repeat' | 'duplicate' | 'file' | 'delete';

/** Which columns follow the quantity: whom a line is for, or how its part may lie. */
export type View = 'line' | 'rules';

export const MOST_PRIORITY = 1e6;
/** On a narrow screen these columns are in the part's settings instead. */
export const WIDE = 'max-lg:hidden';

export interface CellsProps {
  part: Part;
  /** Its name, with what tells it from other lines of that name. */
  title: string;
  materials: MaterialNames;
  apply: ApplyChanges;
  onTask(task: PartTask, part: Part): void;
}

export function cellsOf({ part, title, apply }: CellsProps) {
  return {
    /** `seen` is what a cell held when the typing began, which a teammate may have changed since. */
    set: (rules: Rules, seen?: Partial<Part>): void => apply([{ part: { ...part, ...seen }, rules }]),
    cell: (name: string, column: string) => ({
      label: `${name} of ${title}`,
      hideLabel: true,
      'data-column': column,
    }),
  };
}
