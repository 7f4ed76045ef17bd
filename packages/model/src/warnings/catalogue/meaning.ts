// What a drawing is taken to mean: its unit, what is cut and what is marked, and its garment pieces.

import { quote } from '../../quote.ts';
import type { Operation } from '../../source.ts';
import { counted, quoteSome } from '../phrases.ts';
import { aboutFile, byKind, inDrawing } from '../sentence.ts';
import type { LayerRole, Voice } from '../voice.ts';

/** The unit is in words, and the size is that of the longest part. */
type Scale = { unit: string; length: number; width: number };

const longest = ({ length, width }: Scale, { size }: Voice): string =>
  `The longest part is ${size(length, width)}.`;

const items = (count: number, layer: string): string =>
  `${counted(count, 'item')}${layer && ` on layer ${quote(layer)}`}`;

type Named = { name: string };

const toCut = (name: string, { advice }: Voice): string =>
  `Use ${advice.cutToo?.(name) ?? advice.role('cut')} to cut them.`;

/** Such layers lie beside the outline's, which `--cut` would no longer cut. */
const MILLED: readonly Operation[] = ['pocket', 'groove', 'drill'];

const WORK: Record<Operation | 'mark', string> = {
  mark: 'marks',
  pocket: 'pockets',
  groove: 'grooves',
  drill: 'blind holes',
  engrave: 'engraving',
  bend: 'bend lines',
  seam: 'seam lines',
};

export const MEANING = {
  'unit-assumed': inDrawing<Scale>(
    (scale, voice) =>
      `the file declares no unit, so it was read in ${scale.unit}. ${longest(scale, voice)} If that is wrong, ${voice.advice.giveUnit}.`,
  ),
  'unusual-size': inDrawing<Scale & { basis: 'declared' | 'given' }>((scale, voice) => {
    const advice =
      scale.basis === 'declared' ? `If so, ${voice.advice.forceUnit}` : `Check ${voice.advice.unit}`;
    return `the ${scale.basis} unit, ${scale.unit}, may be wrong. ${longest(scale, voice)} ${advice}.`;
  }),
  'unit-conflict': inDrawing<{ declared: string; given: string; forced: boolean }>(
    ({ declared, given, forced }, { advice }) =>
      forced
        ? `the file declares ${declared}, but was read in ${given} as asked.`
        : `the file declares ${declared}, and was read so. The unit given, ${given}, applies only to files that declare none${advice.unlessForced}.`,
  ),

  /** `present` has the first few of the file's `total` layers and colours. */
  'no-such-layer': inDrawing<{
    role: LayerRole;
    name: string;
    present: string[];
    total: number;
    isRule?: boolean;
  }>(
    ({ role, name, present, total, isRule }, { advice }) =>
      `${isRule ? 'the role for' : advice.role(role)} ${quote(name)} matches nothing. The file has ${quoteSome(present, 5, total)}.`,
  ),
  /** With a `color`, that is the cause. */
  'layer-ignored': inDrawing<{ layer: string; color?: string }>(({ count, layer, color }, voice) =>
    color
      ? `left out ${counted(count, 'item')} in ${color}, which is a tool colour of LightBurn. ${toCut(color, voice)}`
      : `left out ${items(count, layer)}, by its name. Use ${voice.advice.role('cut')} to cut them.`,
  ),
  /** Unless it is `byName`, the cause is that other layers were chosen to be cut. */
  'read-as-marks': inDrawing<{ layer: string; byName: boolean; operation?: Operation; depth?: number }>(
    ({ count, layer, byName, operation, depth }, { advice, length }) =>
      `read ${items(count, layer)} as ${WORK[operation ?? 'mark']}${depth ? `, ${length(depth)} deep` : ''}. Use ${(layer && operation && MILLED.includes(operation) && advice.cutToo?.(layer)) || advice.role('cut')} to cut ${byName ? 'them' : 'more'}, or ${advice.role('ignore')} to drop them.`,
  ),
  /** `name` is the colour or the line type. */
  'read-by-look': byKind({
    engraved: inDrawing<Named>(
      ({ count, name }, voice) =>
        `read ${counted(count, 'shape')} in ${name} as engraving. ${toCut(name, voice)}`,
    ),
    'same-fill': inDrawing<Named>(
      ({ count, name }, voice) =>
        `left out ${counted(count, 'shape')} lying unseen on the same fill. ${toCut(name, voice)}`,
    ),
    'dashed-marks': inDrawing<Named>(
      ({ count, name }, voice) =>
        `read ${counted(count, 'line')} of type ${quote(name)} as marks. ${toCut(name, voice)}`,
    ),
    'dashed-left-out': inDrawing<Named>(
      ({ count, name }, voice) =>
        `left out ${counted(count, 'line')} of type ${quote(name)} as construction. ${toCut(name, voice)}`,
    ),
  }),
  clipped: byKind({
    'in-part': inDrawing(({ count }) => `read only what shows of ${counted(count, 'clipped shape')}.`),
    wholly: inDrawing(({ count }) => `left out ${counted(count, 'shape')} that clipping hides.`),
  }),
  overrun: inDrawing(
    ({ count }) =>
      `kept ${counted(count, 'pocket or groove', 'pockets or grooves')} whole past a part's edge.`,
  ),
  hidden: inDrawing(({ count }) => `left out ${counted(count, 'hidden or frozen item')}.`),
  'paper-space': inDrawing(
    ({ count }) =>
      `left out ${counted(count, 'entity', 'entities')} in paper space. Parts belong in model space, at full size.`,
  ),
  annotation: inDrawing(
    ({ count }) => `left out ${counted(count, 'dimension or guide', 'dimensions or guides')}.`,
  ),
  'not-cut': inDrawing<{ what: string }>(
    ({ count, what }) => `left out as not a cut line: ${what} (${count}).`,
  ),
  'nothing-else-to-cut': inDrawing(
    () => 'found no cut lines, so fills, unpainted shapes and marks were cut.',
  ),
  'mark-trimmed': inDrawing(({ count }) => `trimmed ${counted(count, 'mark')} at a part's edge.`),
  'mark-outside': inDrawing(({ count }) => `left out ${counted(count, 'mark')} lying on no part.`),
  'text-outside': inDrawing(({ count }) => `left out ${counted(count, 'text')} not lying within a part.`),
  'marks-ignored': aboutFile(
    (_, { advice }) => `marks on stock are not defects. Use ${advice.role('cut')} to make them holes.`,
  ),

  'garment-sizes': inDrawing<{ sizes: string[] }>(
    ({ sizes }, { advice }) => `read every size in the file: ${quoteSome(sizes, 5)}. ${advice.chooseSizes}`,
  ),
  'garment-quantity': inDrawing<{ piece: string; written: string }>(
    ({ piece, written }) => `took the quantity ${quote(written)} of ${quote(piece)} as 1.`,
  ),
  'garment-unfolded': inDrawing(
    ({ count }) => `unfolded ${counted(count, 'half piece')} along the mirror line.`,
  ),
  'garment-not-unfolded': inDrawing(
    ({ count }) =>
      `did not unfold ${counted(count, 'piece')} whose mirror line is neither an edge nor the middle. If it is a half, put its edge on that line.`,
  ),
  'no-grain': inDrawing(
    ({ count }) => `found no grain line on ${counted(count, 'piece')}, and took it to run along x.`,
  ),
};
