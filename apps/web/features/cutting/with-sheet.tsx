import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Loaded } from '../../ui/loaded.tsx';
import { Missing } from '../../ui/states.tsx';
import { useProject } from '../shell/project.tsx';
import { type Drawing, type FloorLayout, SHEET, SHEET_DRAWING, type Sheet } from './operations.ts';

export interface OpenedSheet {
  readonly layout: FloorLayout;
  readonly sheet: Sheet;
  readonly drawing: Drawing;
}

interface Props {
  readonly layoutId: string;
  readonly number: number;
  children(opened: OpenedSheet): ReactNode;
}

/** Reads one sheet of a layout of the open project. */
export function WithSheet({ layoutId, number, children }: Props) {
  const project = useProject();
  // No sheet has the number 0, and an address may hold anything.
  const variables = { id: layoutId, number: (number | 0) === number ? number : 0 };
  const state = useQuery(SHEET, { variables });
  const drawn = useQuery(SHEET_DRAWING, { variables, fetchPolicy: 'cache-first' });
  return (
    <Loaded query={state}>
      {({ layout }) => (
        <Loaded query={drawn}>
          {(answer) =>
            layout?.sheet && answer.layout?.sheet && layout.job.project.id === project.id ? (
              children({ layout, sheet: layout.sheet, drawing: answer.layout.sheet })
            ) : (
              <Missing what="sheet" />
            )
          }
        </Loaded>
      )}
    </Loaded>
  );
}
