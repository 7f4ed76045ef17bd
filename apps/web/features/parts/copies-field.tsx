import { MAX_COPIES } from '@offcut/model';
import { NumberField } from '../../ui/number-field.tsx';

/** The quantity of a part that is being added. */
export function CopiesField(props: { value: number | null; onChange(value: number | null): void }) {
  return <NumberField label="Quantity" required integer min={0} max={MAX_COPIES} {...props} />;
}
