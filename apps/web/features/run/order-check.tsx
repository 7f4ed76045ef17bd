'use client';

import { ButtonLink } from '../../ui/button.tsx';
import { Checkbox } from '../../ui/field.tsx';
import { useDrawingUpload } from '../drawings/drawing-upload.tsx';
import { FilesToCheck } from '../drawings/files-to-check.tsx';
import { problemsOf } from '../drawings/findings.ts';
import { OrderGaps } from '../parts/order-gaps.tsx';
import { OfferNotice } from '../readings/offer-notice.tsx';
import { RevisionNotice } from '../revisions/revision-notice.tsx';
import { useProject } from '../shell/project.tsx';
import { UploadStatus } from '../uploads/upload-status.tsx';
import { type Order, partsToCut } from './use-order.ts';

/** Whether the form that holds an `OrderCheck` was sent with its box ticked. */
export const acceptsShort = (values: Record<string, string>): boolean => 'acceptShort' in values;

/** What stands between an order and its run. In a form, a short order has to be accepted. */
export function OrderCheck({ order, asks }: { order: Order; asks?: boolean }) {
  const { paths } = useProject();
  const upload = useDrawingUpload();
  const { shortfalls, files } = order;
  const cut = new Set(partsToCut(order).map(({ drawingId }) => drawingId));
  const doubtful = files
    .filter(({ id }) => cut.has(id))
    .map((file) => ({ name: file.name, codes: problemsOf(file).map(({ code }) => code) }))
    .filter(({ codes }) => codes.length > 0);
  const seeFiles = (
    <ButtonLink size="sm" href={paths.parts}>
      See the files
    </ButtonLink>
  );
  return (
    <>
      <UploadStatus upload={upload} />
      <RevisionNotice files={files} onlyQuestions />
      <OrderGaps contents={order} action={seeFiles} />
      <FilesToCheck files={doubtful} action={seeFiles} />
      <OfferNotice files={files} action={seeFiles} />
      {asks && shortfalls.length > 0 && (
        // The tick holds only for what was shown.
        <Checkbox
          key={shortfalls.map(({ message }) => message).join()}
          name="acceptShort"
          required
          label="Nest without what is missing"
          hint="The result will say so."
        />
      )}
    </>
  );
}
