'use client';
import { useQuery } from '@apollo/client/react';
import { ArrowRight, Columns3, Download, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { Button, ButtonLink } from '../../ui/button.tsx';
import { ConfirmDialog, Dialog } from '../../ui/dialog.tsx';
import { DialogFooter } from '../../ui/dialog-footer.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Spinner } from '../../ui/states.tsx';
import { toast } from '../../ui/toast.tsx';
import { ColumnsDialog } from '../lists/columns-dialog.tsx';
import { useEntries } from '../saving/outbox-provider.tsx';
import { entriesOf, useSave } from '../saving/use-edit.ts';
import { useOrganization } from '../shell/organization.tsx';
import { useProject } from '../shell/project.tsx';
import { DrawingReview } from './drawing-review.tsx';
import type { ProjectFile } from './findings.ts';
import { DELETE_FILE, PICTURE, REREAD, RESTORE_FILE } from './operations.ts';
import { useDrawingEdits } from './use-drawing-edits.ts';

interface DrawingDialogProps {
  file: ProjectFile;
  /** A new reading of it is on offer. */
  isOffered: boolean;
  /** Opens the next file that has a problem, if there is one. */
  onNext?(): void;
  onClose(): void;
}

export function DrawingDialog({ file, isOffered, onNext, onClose }: DrawingDialogProps) {
  const { viewerCanEdit } = useOrganization();
  const query = useQuery(PICTURE, { variables: { id: file.id }, fetchPolicy: 'network-only' });
  const projectId = useProject().id;
  const [remove, restore] = [useSave(DELETE_FILE), useSave(RESTORE_FILE)];
  const readings = entriesOf(useEntries(), REREAD);
  const [isDeleting, setDeleting] = useState(false);
  const [isMapping, setMapping] = useState(false);
  const edits = useDrawingEdits(file.id);
  async function deleteFile(): Promise<void> {
    const undo = { label: 'Undo', run: () => restore({ projectId, drawingId: file.id }) };
    if (await remove({ drawingId: file.id })) toast(`Deleted ${file.name}`, { action: undo });
  }

  return (
    <Dialog title={file.name} size={file.unit ? 'full' : 'lg'} onClose={onClose}>
      <Loaded query={query}>
        {({ drawing }) =>
          drawing ? (
            <DrawingReview drawing={drawing} isOffered={isOffered} {...edits} />
          ) : (
            <Notice tone="warn">This file has been deleted.</Notice>
          )
        }
      </Loaded>
      <DialogFooter>
        <ButtonLink variant="ghost" icon={Download} href={file.fileUrl} download>
          Original
        </ButtonLink>
        {viewerCanEdit && file.kind === 'PARTS_LIST' && (
          <Button variant="ghost" icon={Columns3} onClick={() => setMapping(true)}>
            Columns
          </Button>
        )}
        {viewerCanEdit && (
          <Button variant="ghost" icon={Trash2} onClick={() => setDeleting(true)}>
            Delete file
          </Button>
        )}
        <p role="status" className="flex grow items-center justify-end gap-2 text-muted">
          {readings.length > 0 && <Spinner />}
          {readings.length > 0 && (readings[0].failure ? 'Not saved yet. Trying again…' : 'Reading again…')}
        </p>
        {onNext && (
          <Button icon={ArrowRight} onClick={onNext}>
            Next file to check
          </Button>
        )}
        <Button variant="primary" onClick={onClose}>
          Done
        </Button>
      </DialogFooter>
      {isMapping && <ColumnsDialog file={file} onClose={() => setMapping(false)} />}
      {isDeleting && (
        <ConfirmDialog
          title="Delete this file?"
          confirm="Delete"
          onConfirm={deleteFile}
          onClose={() => setDeleting(false)}
        >
          {file.kind === 'PARTS_LIST'
            ? 'Its rows without a drawing leave the project. What it has set on drawn parts stays.'
            : 'Its parts leave the project too. Past runs keep theirs.'}
        </ConfirmDialog>
      )}
    </Dialog>
  );
}
