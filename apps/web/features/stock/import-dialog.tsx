'use client';
import type { Warning } from '@offcut/model';
import { worded } from '@offcut/model/warnings';
import { Upload } from 'lucide-react';
import { useState } from 'react';
import type { DrawingUnit } from '../../api/generated/graphql.ts';
import { count } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { pageVoice } from '../../format/voice.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog, DialogActions } from '../../ui/dialog.tsx';
import { Notice } from '../../ui/notice.tsx';
import { EmptyState } from '../../ui/states.tsx';
import { UnitField } from '../drawings/unit-field.tsx';
import { DRAWING_UNITS } from '../drawings/units.ts';
import { useOrganization } from '../shell/organization.tsx';
import { DropAnywhere } from '../uploads/drop-anywhere.tsx';
import { FileButton } from '../uploads/file-button.tsx';
import { postFiles } from '../uploads/post-files.ts';
import { UploadStatus } from '../uploads/upload-status.tsx';
import { useUpload } from '../uploads/use-upload.ts';
import { AddedPieces } from './added-pieces.tsx';
import type { StockItem } from './operations.ts';
import { useLibrary } from './use-library.ts';

interface Outcome {
  readonly name: string;
  readonly stockItemIds: readonly string[];
  readonly warnings: readonly Warning[];
  readonly error: string | null;
}

interface ImportDialogProps {
  /** Is told of all that was added, when the dialog closes. */
  onAdded?(items: StockItem[]): unknown;
  onClose(): void;
}

/** Makes hides and remnants from drawings of their outlines. */
export function ImportDialog({ onAdded, onClose }: ImportDialogProps) {
  const library = useLibrary();
  const format = useFormat();
  const [unit, setUnit] = useState<DrawingUnit | null>(null);
  const [added, setAdded] = useState<readonly Outcome[]>([]);
  const url = `/api/organizations/${useOrganization().id}/stock-uploads${unit ? `?unit=${DRAWING_UNITS[unit].code}` : ''}`;
  const upload = useUpload(async () => ({
    async post(batch, onSent) {
      const { files } = await postFiles<{ files: Outcome[] }>(url, batch, onSent);
      await library.refetch();
      setAdded((known) => [...known, ...files.filter(({ error }) => !error)]);
      return files.flatMap(({ error }) => error ?? []);
    },
  }));
  function close(): void {
    const ids = new Set(added.flatMap(({ stockItemIds }) => stockItemIds));
    const items = library.data?.filter(({ id }) => ids.has(id)) ?? [];
    if (items.length > 0) onAdded?.(items);
    onClose();
  }
  const choose = (
    <FileButton variant={added.length > 0 ? 'secondary' : 'primary'} icon={Upload} onFiles={upload.add}>
      Choose files
    </FileButton>
  );

  return (
    <Dialog title="Add stock from drawings" onClose={close}>
      <UnitField value={unit} hint="Choose it first, if the files do not say theirs." onChange={setUnit} />
      <EmptyState title="Drop DXF, DWG, SVG or PDF files" action={choose}>
        Each outline becomes a piece, and all that is drawn on it becomes a defect. Contours on a layer such
        as “Quality 2” become zones.
      </EmptyState>
      <UploadStatus upload={upload} />
      {added.map(({ name, stockItemIds, warnings }) => (
        <Notice
          key={name + stockItemIds}
          tone={warnings.length > 0 ? 'warn' : 'good'}
          title={`Added ${count(stockItemIds.length, 'piece')} from ${name}`}
        >
          {warnings.map((warning) => (
            <p key={warning.message}>{worded(warning, pageVoice(format, name))}</p>
          ))}
          <AddedPieces items={library.data?.filter(({ id }) => stockItemIds.includes(id)) ?? []} />
        </Notice>
      ))}
      <DropAnywhere title="Drop to add to the library" onFiles={upload.add} />
      <DialogActions>
        <Button variant={added.length > 0 ? 'primary' : 'secondary'} onClick={close}>
          Done
        </Button>
      </DialogActions>
    </Dialog>
  );
}
