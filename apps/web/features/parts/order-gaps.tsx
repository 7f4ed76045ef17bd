'use client';

import { sumBy } from 'es-toolkit';
import type { ReactNode } from 'react';
import { count } from '../../format/numbers.ts';
import { Button } from '../../ui/button.tsx';
import { MessageList } from '../../ui/message-list.tsx';
import { Notice } from '../../ui/notice.tsx';
import { END_UPLOAD, useDrawingUpload } from '../drawings/drawing-upload.tsx';
import { useSave } from '../saving/use-edit.ts';
import { useOrganization } from '../shell/organization.tsx';
import { PassedOver } from '../uploads/passed-over.tsx';
import type { Contents } from './use-contents.ts';

/** What was ordered and is not among the parts, and what is still on its way from another tab. */
export function OrderGaps({
  contents: { shortfalls, uploads, passedOver },
  action,
}: {
  contents: Contents;
  action?: ReactNode;
}) {
  const end = useSave(END_UPLOAD);
  const { viewerCanEdit } = useOrganization();
  const isOwn = Boolean(useDrawingUpload().progress);
  const coming = uploads.filter(({ isUnderWay }) => isUnderWay);
  const awaited = sumBy(coming, ({ awaitedCount }) => awaitedCount);
  const broken = shortfalls.flatMap(({ uploadId }) => uploadId ?? []);
  const actions = (action || (viewerCanEdit && broken.length > 0)) && (
    <>
      {action}
      {viewerCanEdit && broken.length > 0 && (
        <Button size="sm" onClick={() => broken.map((uploadId) => end({ uploadId, dismiss: true }))}>
          Do without those files
        </Button>
      )}
    </>
  );
  return (
    <>
      {coming.length > 0 && !isOwn && (
        <Notice title="An upload is under way">
          {awaited > 0 && `${count(awaited, 'file is', 'files are')} still to come. `}A run waits for it.
        </Notice>
      )}
      {shortfalls.length > 0 && (
        <Notice
          tone="warn"
          title={
            shortfalls.some(({ isCertain }) => isCertain)
              ? 'The order is not whole'
              : 'The order may not be whole'
          }
          action={actions}
        >
          <MessageList items={shortfalls} />
          {viewerCanEdit && !action && <p className="mt-1">Drop any missing files on this page.</p>}
        </Notice>
      )}
      <PassedOver names={passedOver} />
    </>
  );
}
