// Which of an order's files are drawings to cut. A part often comes three times: as a cut file, its source and its print.
import { bufferOf } from '../../encoding/buffer-of.ts';
import { nameKey } from './file-names.ts';

/** The extensions of drawings, the most direct first. Two files of one name and one rank are two parts. */
export const DRAWING_ENDINGS = [
  ['.dxf', '.svg'],
  ['.svgz'],
  ['.lbrn2'],
  ['.lbrn'],
  ['.dwg'],
  ['.ai'],
  ['.pdf'],
] as const;

const PRINT = DRAWING_ENDINGS.length - 1;

/** 0 for DXF and SVG, more for a less direct format, and -1 for the name of no drawing. */
export function rankOf(name: string): number {
  const ending = name.slice(name.lastIndexOf('.')).toLowerCase();
  return DRAWING_ENDINGS.findIndex((endings) => endings.some((each) => each === ending));
}

export const isDrawingName = (name: string): boolean => rankOf(name) >= 0;
export const isDirectName = (name: string): boolean => rankOf(name) === 0;

export const OWN_PRINT = "a PDF report of Offcut's is no drawing of parts";

/** A report names its creator in an object of its own. */
export const isOwnPrint = (bytes: Uint8Array, name: string): boolean =>
  rankOf(name) === PRINT && bufferOf(bytes).includes('obj\n(Offcut)\nendobj');

/** Equal for the files of one part, in whatever folder. LightBurn keeps a project's last state beside it. */
export const stemOf = (path: string): string =>
  nameKey(path).replace(/^.*\/|(_backup(?=\.lbrn2?$))?\.[^./]*$/gs, '');

/** What is known of a file beside its path. */
export interface Candidate {
  readonly name: string;
  /** A PDF, DWG or LightBurn file under another extension, as a backup or a template is. */
  readonly isDisguised?: boolean;
}

const placeOf = ({ name, isDisguised }: Candidate): number =>
  isDisguised ? PRINT : Math.max(0, rankOf(name)) + (/_backup\.lbrn2?$/i.test(name) ? 0.5 : 0);

export const byDirectness = (a: Candidate, b: Candidate): number => placeOf(a) - placeOf(b);

/** The drawings that an order has, which decide whether one more is read without being asked for. */
export class OrderDrawings {
  private readonly best = new Map<string, Candidate>();
  private hasMoreThanPrints: boolean;

  /** `hasParts` if a parts list or a job says what is cut. */
  constructor(hasParts: boolean) {
    this.hasMoreThanPrints = hasParts;
  }

  /** Without `isBeside`, it is of an earlier delivery, and only keeps out its own twins. */
  add(drawing: Candidate, isBeside = true): void {
    const known = this.best.get(stemOf(drawing.name));
    if (!known || byDirectness(drawing, known) < 0) this.best.set(stemOf(drawing.name), drawing);
    if (isBeside && placeOf(drawing) < PRINT) this.hasMoreThanPrints = true;
  }

  /** The file of the same name in a more direct format. */
  twinOf(drawing: Candidate): string | undefined {
    const twin = this.best.get(stemOf(drawing.name));
    return twin && byDirectness(twin, drawing) < 0 ? twin.name : undefined;
  }

  /** Why it is read only if a list names it. The reason serves for one file or several. */
  reasonToSkip(drawing: Candidate): string | undefined {
    if (this.twinOf(drawing)) {
      return 'the DXF, SVG or other drawing of the same name is used instead. To use another, name it with its extension in a parts list, or give it without that drawing';
    }
    if (placeOf(drawing) < PRINT || !this.hasMoreThanPrints) return undefined;
    const what = drawing.isDisguised
      ? "a drawing without its format's extension is taken for a backup"
      : 'a PDF beside other drawings is taken for a print or for paperwork';
    return `${what}. To nest one, give it by itself, or name it in a parts list`;
  }
}
