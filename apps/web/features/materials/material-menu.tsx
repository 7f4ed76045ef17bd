'use client';
import { Copy, Merge, Pencil, Plus, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { useFormat } from '../../format/use-format.tsx';
import { Dialog, FormActions } from '../../ui/dialog.tsx';
import { SelectField } from '../../ui/field.tsx';
import { Form } from '../../ui/form.tsx';
import { Menu, MenuItem, MenuSeparator } from '../../ui/menu.tsx';
import { useEdit } from '../saving/use-edit.ts';
import { StockDialog } from '../stock/stock-dialog.tsx';
import { materialText } from './describe.ts';
import { MaterialDialog } from './material-dialog.tsx';
import { DELETE_MATERIAL, type Material, MERGE_MATERIAL } from './operations.ts';
import { useMaterials } from './use-materials.ts';

interface Props {
  material: Material;
  onClose(): void;
}

function MergeDialog({ material, onClose }: Props) {
  const format = useFormat();
  const others = (useMaterials().data ?? []).filter(({ id }) => id !== material.id);
  const merge = useEdit(MERGE_MATERIAL);
  return (
    <Dialog
      title={`Merge ${materialText(material, format)}`}
      description="Its parts and stock go to the other material, which keeps its name as a spelling. This cannot be undone."
      onClose={onClose}
    >
      <Form
        action={merge}
        onSubmit={async ({ intoMaterialId }) =>
          (await merge.run({ materialId: material.id, intoMaterialId })) && onClose()
        }
      >
        <SelectField label="Into" name="intoMaterialId" required defaultValue="">
          <option value="" disabled>
            Choose…
          </option>
          {others.map((other) => (
            <option key={other.id} value={other.id}>
              {materialText(other, format)}
            </option>
          ))}
        </SelectField>
        <FormActions submit="Merge" busy={merge.busy} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}

/** A form, so that it can say what still has the material. */
function DeleteDialog({ material, onClose }: Props) {
  const remove = useEdit(DELETE_MATERIAL);
  return (
    <Dialog
      title={`Delete ${materialText(material, useFormat())}?`}
      description="Its prices and spellings are lost."
      onClose={onClose}
    >
      <Form
        action={remove}
        onSubmit={async () => (await remove.run({ materialId: material.id })) && onClose()}
      >
        <FormActions submit="Delete" variant="danger" busy={remove.busy} onCancel={onClose} />
      </Form>
    </Dialog>
  );
}

export function MaterialMenu({ material }: { material: Material }) {
  const [task, setTask] = useState<'edit' | 'copy' | 'stock' | 'merge' | 'delete'>();
  const props = { material, onClose: () => setTask(undefined) };
  return (
    <>
      <Menu size="sm" label={`More for ${materialText(material, useFormat())}`}>
        <MenuItem icon={Pencil} onSelect={() => setTask('edit')}>
          Edit
        </MenuItem>
        <MenuItem icon={Plus} onSelect={() => setTask('stock')}>
          Add a sheet of it
        </MenuItem>
        <MenuItem icon={Copy} onSelect={() => setTask('copy')}>
          Add another thickness
        </MenuItem>
        <MenuItem icon={Merge} onSelect={() => setTask('merge')}>
          Merge into another
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={Trash2} danger onSelect={() => setTask('delete')}>
          Delete
        </MenuItem>
      </Menu>
      {(task === 'edit' || task === 'copy') && <MaterialDialog isCopy={task === 'copy'} {...props} />}
      {task === 'stock' && <StockDialog kind="SHEET" materialId={material.id} onClose={props.onClose} />}
      {task === 'merge' && <MergeDialog {...props} />}
      {task === 'delete' && <DeleteDialog {...props} />}
    </>
  );
}
