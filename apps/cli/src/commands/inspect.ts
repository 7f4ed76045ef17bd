import { boxLength, boxWidth, ringBounds, shapeArea } from '@offcut/geometry';
import type { Part } from '@offcut/model';
import { EXIT, type ExitStatus } from '../exit-status.ts';
import { InputFiles } from '../files/input-files.ts';
import type { InspectFlags } from '../flags/commands.ts';
import { readInputs } from '../job/read-inputs.ts';
import { counted, rounded, table } from '../terminal/figures.ts';
import { print, printJson, warn } from '../terminal/print.ts';
import { copiesIn } from '../terminal/summary.ts';

const HEADER = ['Part', 'Qty', 'Size, mm', 'Area, mm²', 'Holes', 'Marks', 'Rules'];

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
  ];
}

export async function inspect(paths: readonly string[], flags: InspectFlags): Promise<ExitStatus> {
  const { parts, warnings } = await readInputs(paths, { ...flags, asDrawn: true }, new InputFiles());
  if (flags.json) {
    printJson({ parts, warnings });
    return EXIT.done;
  }
  warn(warnings);
  print(table([HEADER, ...parts.map(rowOf)], 'lrrrrrl'));
  print([`${counted(parts.length, 'part')}, ${copiesIn(parts)} to cut`]);
  return EXIT.done;
}
