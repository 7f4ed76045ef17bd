import type { MaterialName } from '@offcut/planning';

/**
 * The `material` of a part or a piece of stock in JSON, as `inspect` and `order` write it. Any other value is a user's
 * own note, as all unknown keys are.
 */
export function materialInJson(item: unknown): MaterialName | undefined {
  const { name, thickness } = Object(Object(item).material);
  if (typeof name !== 'string') return undefined;
  return typeof thickness === 'number' && thickness > 0 ? { name, thickness } : { name };
}
