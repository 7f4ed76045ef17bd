// Drawings that mean more than their contours, or can be read in more than one way.
import type { Database } from '@offcut/db';
import type { Caller } from './caller.ts';
import { rectangle, svg } from './work.ts';

/** `style` is further DXF groups. */
export const box = (layer: string, corners: number[][], style = ''): string =>
  `0\nLWPOLYLINE\n8\n${layer}\n${style}90\n4\n70\n1\n${corners.map(([x, y]) => `10\n${x}\n20\n${y}\n`).join('')}`;

export const circle = (layer: string, x: number, y: number, radius: number): string =>
  `0\nCIRCLE\n8\n${layer}\n10\n${x}\n20\n${y}\n40\n${radius}\n`;

/** `units` is the value of $INSUNITS. */
export const drawingOf = (entities: string[], units = 4): string =>
  `0\nSECTION\n2\nHEADER\n9\n$INSUNITS\n70\n${units}\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n${entities.join('')}0\nENDSEC\n0\nEOF\n`;

/** A door of 400 × 300 with a panel of 280 × 180 on a layer of that name. */
export const door = (panel = 'POCKET_6MM', more: string[] = [], units = 4): string =>
  drawingOf([box('OUTLINE', rectangle(400, 300)), box(panel, rectangle(280, 180, 60, 60)), ...more], units);

/** Two pairs of circles, which are counterbores or holes with a disc in each. */
export const boredPlate = (length = 200): string =>
  drawingOf([
    box('0', rectangle(length, 80)),
    ...[40, 160].flatMap((x) => [circle('0', x, 40, 9), circle('0', x, 40, 5.5)]),
  ]);

/** A side of 200 × 100, with a groove that runs 10 past both ends. */
export const groovedSide = (depth = 8): string =>
  drawingOf([box('OUTLINE', rectangle(200, 100)), box(`DADO_D${depth}`, rectangle(220, 18, -10, 40))]);

/** A plate of 160 × 80, which lines divide into 8 tiles. */
export const dividedPlate = (): string =>
  svg(
    '<rect width="160" height="80"/><path d="M0 40H160"/><path d="M40 0V80"/><path d="M80 0V80"/><path d="M120 0V80"/>',
  );

/**
 * Leaves a drawing as release 0.1.0 stored it, which read `file` as today's reader reads `readAs`. That release kept no
 * traits of parts, no parameters of warnings, and no reader's version.
 */
export async function storeAsReleased(
  { system }: Pick<Database, 'system'>,
  user: Caller,
  projectId: string,
  { name, file, readAs, beside = {} }: { name: string; file: string; readAs: string; beside?: object },
): Promise<string> {
  const answer = await user.upload(`/api/projects/${projectId}/uploads`, { [name]: readAs, ...beside });
  const [{ drawingId }] = (await answer.json()).files;
  const { warnings, findings } = await system.drawing.findUnique({ where: { id: drawingId } });
  const { unit, unitBasis, layers } = findings;
  await system.drawing.update({
    where: { id: drawingId },
    data: {
      readerVersion: 1,
      findings: { unit, unitBasis, layers },
      warnings: warnings.map(({ code, message }) => ({ code, message })),
    },
  });
  await system.drawingFile.updateMany({ where: { drawingId }, data: { bytes: Buffer.from(file) } });
  for (const { id, origin } of await system.part.findMany({ where: { drawingId } })) {
    const { traits, drawn, content, ...released } = origin;
    await system.part.update({ where: { id }, data: { origin: released } });
  }
  return drawingId;
}
