'use client';
import { useState } from 'react';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import type { ProjectFile } from '../drawings/findings.ts';
import { useSave } from '../saving/use-edit.ts';
import { ColumnsDialog } from './columns-dialog.tsx';
import { MAP_LIST } from './operations.ts';

const MOST_NAMED = 6;

function named(headers: readonly string[]): string {
  const more = headers.length > MOST_NAMED ? ` and ${headers.length - MOST_NAMED} more` : '';
  return (
    headers
      .slice(0, MOST_NAMED)
      .map((header) => `“${header}”`)
      .join(', ') + more
  );
}

interface ListQuestionsProps {
  files: readonly ProjectFile[];
  /** The ids of the lists that cannot be followed. */
  refused: ReadonlySet<string | null>;
}

/** Says why a list is refused, and asks what its unknown columns are. */
export function ListQuestions({ files, refused }: ListQuestionsProps) {
  const [openId, setOpenId] = useState<string>();
  const map = useSave(MAP_LIST);
  const open = files.find(({ id }) => id === openId);
  const ignore = ({ id, unknownColumns }: ProjectFile): unknown =>
    map({ drawingId: id, columns: unknownColumns.map((header) => ({ header, meaning: 'ignore' })) });
  const asking = files.filter(({ id, unknownColumns }) => unknownColumns.length > 0 || refused.has(id));
  return (
    <>
      {asking.map((file) => {
        const { id, name, error, unknownColumns } = file;
        const isSeveral = unknownColumns.length > 1;
        const question = `What ${isSeveral ? 'are the columns' : 'is the column'} ${named(unknownColumns)} of ${name}?`;
        const actions = (
          <>
            <Button size="sm" onClick={() => setOpenId(id)}>
              {refused.has(id) ? 'See its columns' : 'Map the columns'}
            </Button>
            {!refused.has(id) && (
              <Button size="sm" onClick={() => ignore(file)}>
                Ignore {isSeveral ? 'them' : 'it'}
              </Button>
            )}
          </>
        );
        return (
          <Notice
            key={id}
            tone={refused.has(id) ? 'bad' : 'info'}
            title={unknownColumns.length > 0 ? question : undefined}
            action={actions}
          >
            {refused.has(id) ? error : 'The answer is remembered for the next lists.'}
          </Notice>
        );
      })}
      {open && <ColumnsDialog file={open} onClose={() => setOpenId(undefined)} />}
    </>
  );
}
