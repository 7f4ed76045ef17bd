'use client';

import { sumBy } from 'es-toolkit';
import { useState } from 'react';
import { count } from '../../format/numbers.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import type { ProjectFile } from '../drawings/findings.ts';
import { RevisionDialog } from './revision-dialog.tsx';

function titleOf(revised: readonly (Pick<ProjectFile, 'name' | 'kind'> & { isReread: boolean })[]): string {
  const [{ name, kind, isReread }] = revised;
  if (revised.length === 1)
    return `${name} ${kind === 'PARTS_LIST' ? 'has changed quantities' : isReread ? 'now gives other parts' : 'was revised'}`;
  const files = count(revised.length, 'file');
  return revised.some((each) => each.isReread) ? `${files} now give other parts` : `${files} were revised`;
}

/** Says what revisions have done, until someone has looked. With `onlyQuestions`, only if they ask something. */
export function RevisionNotice({
  files,
  onlyQuestions,
}: {
  files: readonly ProjectFile[];
  onlyQuestions?: boolean;
}) {
  const [isOpen, setOpen] = useState(false);
  const revised = files.flatMap(({ name, kind, revision }) => (revision ? { ...revision, name, kind } : []));
  const hasQuestions = revised.some((revision) => revision.hasQuestions);
  const totals = (['added', 'changed', 'removed'] as const).flatMap((kind) => {
    const total = sumBy(revised, (revision) => revision[kind]);
    return total > 0 ? `${count(total, 'part')} ${kind}` : [];
  });
  return (
    <>
      {revised.length > 0 && (hasQuestions || !onlyQuestions) && (
        <Notice
          tone={hasQuestions ? 'warn' : 'info'}
          title={titleOf(revised)}
          action={
            <Button size="sm" onClick={() => setOpen(true)}>
              Review the changes
            </Button>
          }
        >
          {totals.join(', ') || 'No part has changed'}.
          {hasQuestions &&
            (revised.every(({ isReread }) => isReread)
              ? ' Check where the quantities and rules that you had set belong.'
              : ' Some of this is unclear, and needs your answer.')}
        </Notice>
      )}
      {isOpen && <RevisionDialog onClose={() => setOpen(false)} />}
    </>
  );
}
