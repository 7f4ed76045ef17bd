'use client';
import { useQuery } from '@apollo/client/react';
import { Dialog, FormActions } from '../../ui/dialog.tsx';
import { Form } from '../../ui/form.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import type { ProjectFile } from '../drawings/findings.ts';
import { useEdit } from '../saving/use-edit.ts';
import { ColumnMapper } from './column-mapper.tsx';
import { LIST_PREVIEW, MAP_LIST } from './operations.ts';
import { useMapping } from './use-mapping.ts';

/** Maps the columns of a list that has been uploaded. */
export function ColumnsDialog({ file, onClose }: { file: ProjectFile; onClose(): void }) {
  const mapping = useMapping();
  const { columns, remember } = mapping;
  const query = useQuery(LIST_PREVIEW, { variables: { id: file.id, columns }, fetchPolicy: 'no-cache' });
  const data = query.data ?? query.previousData;
  const preview = data?.drawing?.listPreview;
  const map = useEdit(MAP_LIST);
  async function save(): Promise<void> {
    if (await map.run({ drawingId: file.id, columns, remember })) onClose();
  }
  return (
    <Dialog title={`The columns of ${file.name}`} size="lg" onClose={onClose}>
      <Form action={map} onSubmit={save}>
        <Loaded query={{ ...query, data }}>
          {() => preview && <ColumnMapper preview={preview} mapping={mapping} />}
        </Loaded>
        <FormActions
          isPinned
          submit="Use these columns"
          busy={map.busy}
          disabled={query.loading || !preview || mapping.openIn(preview).length > 0}
          onCancel={onClose}
        />
      </Form>
    </Dialog>
  );
}
