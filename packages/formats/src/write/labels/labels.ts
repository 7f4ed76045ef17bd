import { cosSin, type Degrees, normalizeDegrees, type Point, poser } from '@offcut/geometry';
import {
  type Job,
  memoize,
  type Part,
  type Placement,
  partOf,
  type Sheet,
  type SourceText,
} from '@offcut/model';
import { printable, textWidth } from '../text/text-width.ts';
import { labelDirections, markSlits, type Room, roomFor } from './label-room.ts';

/** A line of text with its descenders and accents, in capital heights. */
const LINE_HEIGHT = 1.5;
/** A label is turned upright only if that makes it this much larger. */
const TURN_GAIN = 1.35;
/** And it is laid across a grain line or an engraving only if that makes it this much larger. */
const CROSSING_GAIN = 3;

const knownRooms = memoize((_: Part) => new Map<string, Room>());

function knownRoom(part: Part, length: number, direction: Degrees, crossesMarks: boolean): Room {
  const key = `${length} ${direction} ${crossesMarks}`;
  const room = knownRooms(part).get(key) ?? roomFor(part, length / LINE_HEIGHT, direction, crossesMarks);
  knownRooms(part).set(key, room);
  return room;
}

/** The same line, read from left to right or upward. */
function readable(angle: Degrees): Degrees {
  return 90 - (normalizeDegrees(90 - angle) % 180);
}

interface Way {
  /** In part space. */
  readonly direction: Degrees;
  /** On the sheet. */
  readonly rotation: Degrees;
  readonly crossesMarks: boolean;
  /** How many times larger the label must be to make up for it. */
  readonly penalty: number;
}

/** The most readable first. */
function waysToLabel(part: Part, pose: Placement): Way[] {
  const clear = labelDirections(part).map((direction): Way => {
    const rotation = readable(pose.rotation + (pose.mirrored ? -direction : direction));
    return { direction, rotation, crossesMarks: false, penalty: TURN_GAIN ** (Math.abs(rotation) / 90) };
  });
  const crossing = markSlits(part).length > 0 ? clear : [];
  return [
    ...clear,
    ...crossing.map((way) => ({ ...way, crossesMarks: true, penalty: way.penalty * CROSSING_GAIN })),
  ].sort((a, b) => a.penalty - b.penalty);
}

/** What a placed copy is called: its part and, in a bundle, its garment. */
export function copyName({ part, garment }: Placement): string {
  return garment ? `${part} (${garment.bundle} ${garment.number})` : part;
}

/** A text that lies wholly inside the placed part, clear of its holes, and never mirrored or upside down. */
export function fitLabel(part: Part, pose: Placement, name: string, tallest: number): SourceText {
  const text = printable(name);
  const length = Math.max(1, Math.ceil(textWidth(text)));
  let best = { center: [0, 0] as Point, height: 0, rotation: 0, score: -1 };
  for (const { direction, crossesMarks, rotation, penalty } of waysToLabel(part, pose)) {
    // Finding room is the costly step, and most parts hold the tallest label in the first way.
    if (tallest / penalty <= best.score) break;
    const room = knownRoom(part, length, direction, crossesMarks);
    const height = Math.min(tallest, room.height / LINE_HEIGHT);
    if (height / penalty > best.score)
      best = { center: room.center, height, rotation, score: height / penalty };
  }
  const { center, height, rotation } = best;
  const [x, y] = poser(pose)(center);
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
