import { boxLength, boxWidth, ringBounds, shapeArea } from '@offcut/geometry';
import { InputError, type Part } from '@offcut/model';
import { EXIT, type ExitStatus } from '../exit-status.ts';
import { InputFiles } from '../files/input-files.ts';
import type { InspectFlags } from '../flags/commands.ts';
import { readInputs } from '../job/read-inputs.ts';
import { counted, rounded, table } from '../terminal/figures.ts';
import { print, printJson, warn } from '../terminal/print.ts';
import { copiesIn } from '../terminal/summary.ts';

const HEADER = ['Part', 'Qty', 'Size, mm', 'Area, mm²', 'Holes', 'Marks', 'Rules', 'Work'];

function rulesOf({ rotations, tilt, mirror, priority, filler, minQuality }: Part): string {
  const rules = [
    rotations === 'free' ? 'any angle' : rotations.map((angle) => `${rounded(angle)}°`).join(' '),
    tilt > 0 && `tilt ${tilt}°`,
    mirror && 'mirror',
    priority && `priority ${priority}`,
    filler && 'filler',
    minQuality !== undefined && `quality ${minQuality}`,
  ];
  return rules.filter(Boolean).join(', ');
}

/** Such as `2 drill 13 deep, 1 pocket`. */
function workOf({ source }: Part): string {
  const kinds = (source?.paths ?? []).flatMap(({ operation, depth }) =>
    operation ? `${operation}${depth ? ` ${rounded(depth)} deep` : ''}` : [],
  );
  return [...new Set(kinds)]
    .map((kind) => `${kinds.filter((other) => other === kind).length} ${kind}`)
    .join(', ');
}

function rowOf(part: Part): string[] {
  const box = ringBounds(part.outline);
  const { paths = [], texts = [] } = part.source ?? {};
  return [
    part.id,
    String(part.quantity),
    `${rounded(boxLength(box))} × ${rounded(boxWidth(box))}`,
    rounded(shapeArea(part)),
    String(part.holes.length),
    String(paths.filter(({ role }) => role === 'mark').length + texts.length),
    rulesOf(part),
    workOf(part),
  ];
}

export async function inspect(paths: readonly string[], flags: InspectFlags): Promise<ExitStatus> {
  const reading = readInputs(paths, { ...flags, asDrawn: true }, new InputFiles());
  const {
    parts,
    lines = [],
    warnings,
  } = await reading.catch((error: unknown) => {
    // One of the choices may give parts.
    if (flags.json && error instanceof InputError && error.warnings)
      printJson({ parts: [], warnings: error.warnings });
    throw error;
  });
  const materials = new Map(lines.flatMap(({ part, material }) => (material ? [[part, material]] : [])));
  if (flags.json) {
    printJson({ parts: parts.map((part) => ({ ...part, material: materials.get(part.id) })), warnings });
    return EXIT.done;
  }
  warn(warnings);
  const columns = parts.some(workOf) ? HEADER.length : -1;
  const rows = [HEADER, ...parts.map(rowOf)].map((row) => row.slice(0, columns));
  if (materials.size > 0) {
    const { materialLabel } = await import('@offcut/planning');
    const labels = ['Material', ...parts.map(({ id }) => materialLabel(materials.get(id)))];
    for (const [index, row] of rows.entries()) row.push(labels[index]);
  }
  print(table(rows, 'lrrrrrlll'));
  print([`${counted(parts.length, 'part')}, ${copiesIn(parts)} to cut`]);
  return EXIT.done;
}
