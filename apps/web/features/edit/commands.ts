import type { Degrees } from '@offcut/geometry';
import { partOf } from '@offcut/model';
import type { KeyboardEvent } from 'react';
import { INCH, type Unit } from '../../format/length.ts';
import { ARROWS, type Direction } from '../canvas/directions.ts';
import { allCopies, setPinned } from './draft.ts';
import { moveBy, slide } from './move.ts';
import { takeOff } from './transfer.ts';
import { flip, nextAngle, turnTo, turnToNext } from './turn.ts';
import type { Editor } from './use-editor.ts';

/** In millimetres. */
export const NUDGES = { MM: 1, INCH: INCH / 16 };
const LONG_NUDGE = 10;

/** What can be done to the selection, by button or by key. A command that cannot be used now is undefined. */
export function commandsOf({ job, draft, keys, copies, sheet, change, select }: Editor) {
  const when = <Command>(isPossible: boolean, command: Command) => (isPossible ? command : undefined);
  const any = copies.length > 0;
  const isPinned = any && copies.every(({ pinned }) => pinned);
  const turns = copies.some(({ part, rotation }) => nextAngle(partOf(job, part), rotation, 1) !== rotation);
  const mirrors = copies.some(({ part }) => partOf(job, part).mirror);
  return {
    isPinned,
    turn: when(turns, (way: 1 | -1) => change(turnToNext(job, draft, keys, way))),
    tilt: when(any, (by: Degrees) =>
      change(
        turnTo(job, draft, keys, (now) => now + by),
        'tilt',
      ),
    ),
    flip: when(mirrors, () => change(flip(job, draft, keys))),
    nudge: when(any, ([x, y]: Direction, mm: number) => change(moveBy(draft, keys, x * mm, y * mm), 'nudge')),
    slide: when(any, (direction: Direction) => change(slide(job, draft, keys, direction))),
    pin: when(any, () => change(setPinned(draft, keys, !isPinned))),
    takeOff: when(any, () => change(takeOff(draft, keys))),
    selectSheet: () => select(draft.sheets[Math.max(0, sheet)].placements.map(({ key }) => key)),
    selectNext(way: 1 | -1): void {
      const all = allCopies(draft);
      const at = any ? all.indexOf(copies[0]) + way : Math.min(0, way);
      const next = all.at(at % all.length);
      select(next ? [next.key] : []);
    },
  };
}

/** What a key does, if anything. */
export function commandFor(event: KeyboardEvent, editor: Editor, unit: Unit): (() => void) | undefined {
  const commands = commandsOf(editor);
  const isControl = event.ctrlKey || event.metaKey;
  const way = event.shiftKey ? -1 : 1;
  const direction = ARROWS[event.key];
  if (direction && editor.keys.size > 0) {
    const step = NUDGES[unit] * (event.shiftKey ? LONG_NUDGE : 1);
    return () => (isControl ? commands.slide?.(direction) : commands.nudge?.(direction, step));
  }
  const table: Record<string, (() => void) | undefined> = isControl
    ? { z: event.shiftKey ? editor.redo : editor.undo, y: editor.redo, a: commands.selectSheet }
    : {
        r: () => commands.turn?.(way),
        ',': () => commands.tilt?.(1),
        '.': () => commands.tilt?.(-1),
        f: commands.flip,
        p: commands.pin,
        n: () => commands.selectNext(way),
        delete: commands.takeOff,
        backspace: commands.takeOff,
        escape: () => editor.select([]),
      };
  return table[event.key.toLowerCase()];
}
