import { readJson } from '@offcut/db';
import { materialLabel } from '@offcut/planning';
import type { Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';
import { type Decisions, Merge } from '../edits/merge.ts';
import { given, type Optional } from '../input/checks.ts';
import { findMaterial } from './find-material.ts';
import { handOverParts, handOverStock } from './hand-over.ts';
import { materialOfRow } from './material-document.ts';
import { checkMaterial, checkWhole, indexOfOthers, type MaterialInput } from './material-input.ts';

/** It stays unconfirmed if another is near it, like one that a list has named. */
export function createMaterial(tenant: Tenant, input: MaterialInput): Promise<Rows['material']> {
  const { name = '', ...values } = checkMaterial(input);
  return tenant.change(async (tx) => {
    const others = await indexOfOthers(tx);
    const isConfirmed = others.near({ name, thickness: values.thickness ?? undefined }).length === 0;
    const row = await tx.material.create({
      data: { organizationId: tenant.organizationId, name, ...values, isConfirmed },
    });
    checkWhole(row, others);
    return row;
  });
}

/** GraphQL answers null for a spelling's missing thickness, and a caller may hand that back as seen. */
function asStored(was: unknown): object {
  const { spellings, ...others } = Object(was);
  if (!Array.isArray(spellings)) return others;
  const plain = spellings.map(Object).map(({ name, thickness }) => given({ name, thickness }));
  return { ...others, spellings: plain };
}

/** What is left out stays, and null clears a value. */
export function updateMaterial(
  tenant: Tenant,
  { id }: Rows['material'],
  input: MaterialInput & Decisions & Optional<{ was: unknown }>,
): Promise<Rows['material']> {
  const wanted = checkMaterial(input);
  return tenant.change(async (tx) => {
    const stored = await findMaterial(tx, id);
    const merge = new Merge(input);
    const data = merge.values(
      { id, name: materialLabel(materialOfRow(stored)) },
      { ...stored, spellings: readJson('Material.spellings', stored) },
      wanted,
      asStored(input.was),
    );
    merge.check();
    const row = await tx.material.update({ where: { id }, data });
    checkWhole(row, await indexOfOthers(tx, id));
    if (row.name !== stored.name || row.thickness !== stored.thickness) await handOverStock(tx, id, row);
    await handOverParts(tx, id, id);
    return row;
  });
}

/** Answers that it is none of the materials near it. */
export function confirmMaterial(tenant: Tenant, { id }: Rows['material']): Promise<Rows['material']> {
  return tenant.change(async (tx) => {
    await handOverParts(tx, id, id);
    return tx.material.update({ where: { id }, data: { isConfirmed: true } });
  });
}
