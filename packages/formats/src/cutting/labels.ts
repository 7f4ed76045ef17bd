import { cosSin, type Degrees, normalizeDegrees, poser } from '@offcut/geometry';
import {
  type Job,
  memoize,
  type Part,
  type Placement,
  partOf,
  type Sheet,
  type SourceText,
} from '@offcut/model';
import { labelDirections, markSlits, type Room, roomFor } from './label-room.ts';
import { most } from './most.ts';
import { printable, textWidth } from './text-width.ts';

/** A line of text with its descenders and accents, in capital heights. */
const LINE_HEIGHT = 1.5;
/** A label is turned upright only if that makes it this much larger. */
const TURN_GAIN = 1.35;
/** And it is laid across a grain line or an engraving only if that makes it this much larger. */
const CROSSING_GAIN = 3;

const knownRooms = memoize((_: Part) => new Map<number, Room[]>());

function roomsFor(part: Part, length: number): Room[] {
  const known = knownRooms(part);
  const choices = markSlits(part).length > 0 ? [false, true] : [false];
  const rooms =
    known.get(length) ??
    labelDirections(part).flatMap((angle) =>
      choices.map((crossesMarks) => roomFor(part, length / LINE_HEIGHT, angle, crossesMarks)),
    );
  known.set(length, rooms);
  return rooms;
}

/** The same line, read from left to right or upward. */
function readable(angle: Degrees): Degrees {
  return 90 - (normalizeDegrees(90 - angle) % 180);
}

/** What a placed copy is called: its part and, in a bundle, its garment. */
export function copyName({ part, garment }: Placement): string {
  return garment ? `${part} (${garment.bundle} ${garment.number})` : part;
}

/** A text that lies wholly inside the placed part, clear of its holes, and never mirrored or upside down. */
export function fitLabel(part: Part, pose: Placement, name: string, tallest: number): SourceText {
  const text = printable(name);
  const options = roomsFor(part, Math.max(1, Math.ceil(textWidth(text)))).map((room) => ({
    room,
    rotation: readable(pose.rotation + (pose.mirrored ? -room.direction : room.direction)),
    height: Math.min(tallest, room.height / LINE_HEIGHT),
  }));
  const { room, height, rotation } = most(
    options,
    (option) =>
      option.height /
      TURN_GAIN ** (Math.abs(option.rotation) / 90) /
      (option.room.crossesMarks ? CROSSING_GAIN : 1),
  );
  const [x, y] = poser(pose)(room.center);
  const [cos, sin] = cosSin(rotation);
  const drop = 0.43 * height;
  return { text, at: [x + drop * sin, y - drop * cos], height, rotation, anchor: 'middle' };
}

/** A label for each placed copy that has any room for one. */
export function sheetLabels(job: Job, sheet: Sheet, tallest: number): SourceText[] {
  return sheet.placements
    .map((pose) => fitLabel(partOf(job, pose.part), pose, copyName(pose), tallest))
    .filter(({ height }) => height > tallest / 1000);
}
