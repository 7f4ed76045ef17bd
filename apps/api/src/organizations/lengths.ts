import { figure, MM_PER_UNIT } from '@offcut/model';
import type { Voice } from '@offcut/model/warnings';
import type { Tenant } from '../access/tenant.ts';

/** Writes millimetres in the organization's unit, for names and messages. */
export async function lengthsOf({
  load,
  organizationId,
}: Pick<Tenant, 'load' | 'organizationId'>): Promise<Pick<Voice, 'length' | 'size'>> {
  const unit = (await load.parent('organization', organizationId)).unit === 'INCH' ? 'in' : 'mm';
  const number = (millimetres: number): string => figure(millimetres / MM_PER_UNIT[unit]);
  return {
    length: (millimetres) => `${number(millimetres)} ${unit}`,
    size: (length, width) => `${number(length)} x ${number(width)} ${unit}`,
  };
}
