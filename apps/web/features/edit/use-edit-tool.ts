import { type Box, boxesMeet, pointBounds } from '@offcut/geometry';
import { useMemo, useState } from 'react';
import type { Strength } from '../canvas/paint-still.ts';
import { findPiece, nearestPanel } from '../canvas/scene.ts';
import type { Drag, Pointing, Tool } from '../canvas/tool.ts';
import { type Carried, pickUp } from './carry.ts';
import type { Collision } from './collisions.ts';
import { copyAt, paintEdit } from './paint-edit.ts';
import { moveToSheet } from './transfer.ts';
import type { Editor } from './use-editor.ts';

/** Selecting and dragging. `collisions` are those of this moment, in the middle of a drag too. */
export function useEditTool(editor: Editor): {
  tool: Tool;
  collisions: readonly Collision[];
  isDragging: boolean;
} {
  const { job, draft, keys, select } = editor;
  const [hovered, setHovered] = useState<number>();
  const [carried, setCarried] = useState<Carried>();
  const [marquee, setMarquee] = useState<Box>();
  const lifted = carried?.keys;
  const strength = useMemo<Strength | undefined>(
    () => lifted && ((piece) => (lifted.has(copyAt(draft, piece).key) ? 0.15 : 1)),
    [lifted, draft],
  );
  const collisions = carried
    ? [
        ...carried.collisions,
        ...editor.collisions.filter(
          ({ copy, against }) => !lifted?.has(copy.key) && !lifted?.has(against?.key ?? -1),
        ),
      ]
    : editor.collisions;

  function pointedAt({ scene, at, slack }: Pointing): { key: number; sheet: number } | undefined {
    const piece = findPiece(scene, at, slack);
    return piece && { key: copyAt(draft, piece).key, sheet: piece.sheet };
  }

  function selectByBox({ scene, at: from }: Pointing): Drag {
    return {
      move: ({ at }) => setMarquee(pointBounds([from, at])),
      drop({ at }) {
        const { index } = nearestPanel(scene, [(from[0] + at[0]) / 2, (from[1] + at[1]) / 2]);
        const inside = scene.pieces.filter(
          ({ sheet, box }) => sheet === index && boxesMeet(box, pointBounds([from, at])),
        );
        select([...(index === editor.sheet ? keys : []), ...inside.map((piece) => copyAt(draft, piece).key)]);
        setMarquee(undefined);
      },
      cancel: () => setMarquee(undefined),
    };
  }

  function carry({ scene, at: from }: Pointing, key: number): Drag {
    const moving = keys.has(key) ? keys : new Set([key]);
    const carriedTo = pickUp(job, draft, scene, moving, from);
    select(moving);
    return {
      move: ({ at }) => setCarried(carriedTo(at)),
      drop({ at }) {
        const { target, shift } = carriedTo(at);
        editor.change(moveToSheet(draft, moving, target, ...shift));
        setCarried(undefined);
      },
      cancel: () => setCarried(undefined),
    };
  }

  const tool: Tool = {
    strength,
    cursor: carried || hovered !== undefined ? 'move' : 'grab',
    hover: (pointing) => setHovered(pointing && pointedAt(pointing)?.key),
    tap(pointing) {
      const found = pointedAt(pointing);
      if (!found) select(pointing.shift ? keys : []);
      else if (!pointing.shift || found.sheet !== editor.sheet) select([found.key]);
      else select(keys.has(found.key) ? [...keys].filter((key) => key !== found.key) : [...keys, found.key]);
    },
    drag(pointing) {
      if (pointing.shift) return selectByBox(pointing);
      const found = pointedAt(pointing);
      return found && carry(pointing, found.key);
    },
    paint: (brush) => paintEdit(brush, { draft, selected: keys, collisions, hovered, carried, marquee }),
  };
  return { tool, collisions, isDragging: Boolean(carried || marquee) };
}
