// Between a project's rows and the parts of a job.
import { type Json, type Part as PartRow, readJson } from '@offcut/db';
import type { Part } from '@offcut/model';

export const MOST_PARTS = 20_000;

export const shapeOf = (row: PartRow): Json<'Part.shape'> => readJson('Part.shape', row);

export function partOfRow(row: PartRow): Part {
  const { name: id, quantity, tilt, mirror, priority, filler, minQuality } = row;
  return {
    ...{ id, quantity, rotations: readJson('Part.rotations', row), tilt, mirror },
    ...(priority !== 0 && { priority }),
    ...(filler && { filler }),
    ...(minQuality !== null && { minQuality }),
    ...shapeOf(row),
  };
}

/** A name that is not in `taken`, to which it is added. */
export function freeName(wanted: string, taken: Set<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}-${number}`;
  taken.add(name);
  return name;
}
