import { boxLength, boxWidth, normalizeDegrees, ringBounds } from '@offcut/geometry';
import { type ReactNode, useMemo, useState } from 'react';
import { decimal } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import type { Strength } from '../canvas/paint-still.ts';
import { findPiece, type Piece } from '../canvas/scene.ts';
import type { Pointing, Tool } from '../canvas/tool.ts';

const TIP = { width: 224, height: 84, away: 14 };

interface Found extends Pick<Pointing, 'scene' | 'pixel'> {
  readonly piece: Piece;
}

function PartTip({ scene, piece: { part, pose, sheet, index }, pixel: [x, y] }: Found) {
  const format = useFormat();
  const box = ringBounds(part.outline);
  const { garment } = scene.panels[sheet].sheet.placements[index];
  const lie = [`${decimal(normalizeDegrees(pose.rotation), 1)}°`, pose.mirrored && 'mirrored'].filter(
    Boolean,
  );
  return (
    <div
      role="tooltip"
      className="card pointer-events-none absolute w-max px-3 py-2 text-xs shadow-pop"
      style={{
        maxWidth: TIP.width,
        left: `min(${x + TIP.away}px, 100% - ${TIP.width}px)`,
        top: `min(${y + TIP.away}px, 100% - ${TIP.height}px)`,
      }}
    >
      <p className="wrap-anywhere font-semibold text-sm">{part.id}</p>
      <p className="text-muted">
        {format.size(boxLength(box), boxWidth(box))} · {lie.join(', ')}
      </p>
      {garment && (
        <p className="truncate text-muted">
          {garment.bundle}, garment {garment.number}
        </p>
      )}
    </div>
  );
}

/** Names the part under the pointer or the finger. With `spotlight`, all other parts fade. */
export function useInspectTool(sheets: unknown, spotlight?: string): { tool: Tool; tip: ReactNode } {
  const [seen, setSeen] = useState<Found & { sheets: unknown }>();
  const found = seen?.sheets === sheets ? seen : undefined;
  const strength = useMemo<Strength | undefined>(
    () => (spotlight === undefined ? undefined : ({ part }) => (part.id === spotlight ? 1 : 0.18)),
    [spotlight],
  );
  function look(pointing?: Pointing): void {
    const piece = pointing && findPiece(pointing.scene, pointing.at, pointing.slack);
    setSeen(piece && { ...pointing, piece, sheets });
  }
  return {
    tool: {
      strength,
      hover: look,
      tap: look,
      paint: (brush) => found && brush.tint(found.piece, { stroke: brush.palette.accent, width: 2.5 }),
    },
    tip: found && <PartTip {...found} />,
  };
}
