import { Button } from '../../ui/button.tsx';
import { useOrganization } from '../shell/organization.tsx';

/** The last cell of a rule's row. It is empty for someone who may not edit. */
export function DeleteCell({ label, onDelete }: { label: string; onDelete(): unknown }) {
  const { viewerCanEdit } = useOrganization();
  return (
    <td className="num">
      {viewerCanEdit && (
        <Button size="sm" aria-label={label} onClick={onDelete}>
          Delete
        </Button>
      )}
    </td>
  );
}
