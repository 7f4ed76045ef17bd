'use client';
import { ClipboardCheck, Copy, Highlighter, Pencil, QrCode, Trash2, Truck } from 'lucide-react';
import { useState } from 'react';
import { ConfirmDialog } from '../../ui/dialog.tsx';
import { Menu, MenuItem, MenuSeparator } from '../../ui/menu.tsx';
import { toast } from '../../ui/toast.tsx';
import { useSave } from '../saving/use-edit.ts';
import { useOrganization } from '../shell/organization.tsx';
import { CountDialog, DeliveryDialog } from './count-dialogs.tsx';
import { reservedOf } from './describe.ts';
import { LabelsDialog } from './labels-dialog.tsx';
import { DELETE_STOCK, RESTORE_STOCK, type StockItem } from './operations.ts';
import { MarkDialog, NewShapeDialog } from './shape-dialogs.tsx';
import { StockDialog } from './stock-dialog.tsx';

export function StockMenu({ item }: { item: StockItem }) {
  const [task, setTask] = useState<'edit' | 'receive' | 'count' | 'label' | 'copy' | 'mark' | 'delete'>();
  const organizationId = useOrganization().id;
  const [remove, restore] = [useSave(DELETE_STOCK), useSave(RESTORE_STOCK)];
  async function deleteItem(): Promise<void> {
    const undo = { label: 'Undo', run: () => restore({ organizationId, stockItemId: item.id }) };
    if (await remove({ stockItemId: item.id })) toast(`Deleted ${item.name}`, { action: undo });
  }
  const onClose = (): void => setTask(undefined);
  return (
    <>
      <Menu size="sm" label={`More for ${item.name}`} className="relative -mt-1 -mr-1.5">
        <MenuItem icon={Pencil} onSelect={() => setTask('edit')}>
          Edit
        </MenuItem>
        <MenuItem icon={Truck} onSelect={() => setTask('receive')}>
          Book a delivery
        </MenuItem>
        <MenuItem icon={ClipboardCheck} onSelect={() => setTask('count')}>
          Correct the count
        </MenuItem>
        <MenuItem icon={QrCode} onSelect={() => setTask('label')}>
          Print its label
        </MenuItem>
        {item.kind !== 'ROLL' && (
          <MenuItem icon={Highlighter} onSelect={() => setTask('mark')}>
            Mark defects and zones
          </MenuItem>
        )}
        <MenuItem icon={Copy} onSelect={() => setTask('copy')}>
          Duplicate
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={Trash2} danger onSelect={() => setTask('delete')}>
          Delete
        </MenuItem>
      </Menu>
      {(task === 'edit' || task === 'copy') && (
        <StockDialog kind={item.kind} item={item} isCopy={task === 'copy'} onClose={onClose} />
      )}
      {task === 'receive' && <DeliveryDialog item={item} onClose={onClose} />}
      {task === 'count' && <CountDialog item={item} onClose={onClose} />}
      {task === 'label' && <LabelsDialog ids={[item.id]} onClose={onClose} />}
      {task === 'mark' &&
        (item.kind === 'SHAPE' ? (
          <MarkDialog item={item} onClose={onClose} />
        ) : (
          <NewShapeDialog from={item} onClose={onClose} />
        ))}
      {task === 'delete' && (
        <ConfirmDialog
          title={`Delete ${item.name}?`}
          confirm="Delete"
          onConfirm={deleteItem}
          onClose={onClose}
        >
          It leaves the library and every project that has chosen it. Layouts on it stay.
          {reservedOf(item) > 0 && ' An accepted nest still counts on it.'}
        </ConfirmDialog>
      )}
    </>
  );
}
