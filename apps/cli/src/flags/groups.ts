// The flags that several commands share. Values stay text here, so that this module loads nothing heavy.
import { OUTPUT_EXTENSIONS } from '@offcut/formats/output-formats';
import { type Command, Option } from 'commander';

/** A flag that may be given many times. */
export function repeatable(flags: string, description: string): Option {
  return new Option(flags, description).argParser((value, earlier: string[] = []) => [...earlier, value]);
}

export interface ReadingFlags {
  readonly unit?: string;
  readonly forceUnit?: boolean;
  readonly asDrawn?: boolean;
  readonly dropBorder?: boolean;
  readonly size?: string[];
  readonly gap?: string;
  readonly cut?: string[];
  readonly mark?: string[];
  readonly ignore?: string[];
  readonly role?: string[];
  readonly read?: string[];
  readonly pocketDepth?: string;
  readonly dpi?: string;
  readonly page?: string[];
  readonly column?: string[];
}

export function addReadingFlags(command: Command): void {
  command
    .optionsGroup('Reading drawings and lists:')
    .option('--unit <unit>', 'the unit of drawings and sizes that declare none: mm, cm, in, ...')
    .option('--force-unit', 'apply --unit even where a drawing declares another')
    .option('--gap <length>', 'close gaps in contours up to this size')
    .addOption(repeatable('--cut <layers>', 'cut only these layers or colours, such as CUT,#ff0000'))
    .addOption(repeatable('--mark <layers>', 'layers or colours that are marked, not cut'))
    .addOption(repeatable('--ignore <layers>', 'layers or colours to leave out'))
    .addOption(
      repeatable(
        '--role <name=role>',
        'what a layer, colour or line type is for, such as red=engrave or TOP=pocket:6',
      ),
    )
    .addOption(
      repeatable('--read <doubt=answer>', 'choose a reading that a warning offers, or groups=together'),
    )
    .option('--pocket-depth <length>', 'the depth of pockets, grooves and blind holes that have none')
    .option('--dpi <n>', 'pixels to the inch, for an SVG without a physical size')
    .addOption(repeatable('--page <pages>', 'read only these pages of a PDF, such as 1,3-5'))
    .addOption(
      repeatable('--column <header=meaning>', "what a list's column is, such as Job=order, or ignore"),
    )
    .option('--drop-border', 'leave out a border or sheet drawn around the parts')
    .addOption(repeatable('--size <sizes>', 'read only these sizes of a garment file, such as S,M'))
    .option('--as-drawn', 'do not turn garment pieces so that their grain runs along x');
}

export interface PartFlags {
  readonly material?: string;
  readonly thickness?: string;
  readonly quantity?: string;
  readonly spacing?: string;
  readonly margin?: string;
  readonly rotations?: string;
  readonly tilt?: string;
  readonly mirror?: boolean;
  readonly priority?: string[];
  readonly filler?: string[];
}

export function addPartFlags(command: Command): void {
  command
    .optionsGroup('Parts:')
    .option('--material <name>', 'only the parts, and the stock, of this material')
    .option('--thickness <thickness>', 'and of this thickness, such as 3, 1/8in or 16ga')
    .option('--quantity <n>', 'multiply the quantity of every part')
    .option('--spacing <length>', 'least distance between parts (default: 0)')
    .option('--margin <length>', 'least distance to the edge of the stock (default: 0)')
    .option('--rotations <angles>', 'allowed angles, or "free" (default: 0,90,180,270)')
    .option('--tilt <degrees>', 'allow this much either side of each angle')
    .option('--mirror', 'let parts be turned over')
    .option('--no-mirror', 'forbid that, whatever the input says')
    .addOption(repeatable('--priority <part=n>', 'place higher numbers first when stock is short'))
    .addOption(repeatable('--filler <part[=n]>', 'make a part optional: up to n copies go into waste'));
}

export interface GarmentFlags {
  readonly garments?: string;
  readonly pair?: string[];
  readonly sameDirection?: boolean;
  readonly maxLength?: string;
  readonly markers?: string;
}

export function addGarmentFlags(command: Command): void {
  command
    .optionsGroup('Garments and markers:')
    .option('--garments <n>', 'take the parts as one garment, and cut n garments')
    .addOption(repeatable('--pair <part>', 'also cut this piece mirrored, as left and right'))
    .option('--same-direction', 'lay all pieces of one garment the same way')
    .option('--max-length <length>', 'the longest marker on the roll')
    .option('--markers <n>', 'the most markers (default: as many as needed)');
}

export interface LimitFlags {
  readonly time?: string;
  readonly steps?: string;
  readonly threads?: string;
  readonly seed?: string;
}

export function addLimitFlags(command: Command, time = 'time for the whole command (default: 10)'): Command {
  return command
    .optionsGroup('Search:')
    .option('--time <seconds>', time)
    .option('--steps <n>', 'stop after n steps instead, for a repeatable run')
    .option('--threads <n>', 'threads to search with (default: all cores)')
    .option('--seed <n>', 'seed of the random search');
}

export interface SearchFlags extends LimitFlags {
  readonly strategy?: string;
  readonly option?: string[];
  readonly polish?: boolean;
}

export function addSearchFlags(command: Command, time?: string): void {
  addLimitFlags(command, time)
    .option('--strategy <name>', 'one of `offcut strategies` (default: the first)')
    .addOption(repeatable('--option <name=value>', "set one of the strategy's options"))
    .option('--polish', "let the default strategy improve another one's layout");
}

export interface CutFileFlags {
  readonly outUnit?: string;
  readonly perSheet?: boolean;
  readonly r12?: boolean;
  readonly commonLine?: boolean;
  readonly labels?: boolean;
  readonly sheetOutline?: boolean;
}

export function addCutFileFlags(command: Command): void {
  command
    .option('--out-unit <unit>', 'the unit of cut files and reports (default: mm)')
    .option('--per-sheet', 'write one file for each distinct sheet')
    .option('--r12', 'write DXF R12, for old controllers')
    .option('--common-line', 'cut edges that coincide only once')
    .option('--no-labels', 'leave out the part labels')
    .option('--no-sheet-outline', 'leave out the outline of the stock');
}

export interface WritingFlags extends CutFileFlags {
  readonly out?: string[];
  readonly saveJob?: string;
}

export function addWritingFlags(command: Command, subject: string): void {
  const extensions = `${OUTPUT_EXTENSIONS.slice(0, -1).join(', ')} or ${OUTPUT_EXTENSIONS.at(-1)}`;
  command
    .optionsGroup('Output:')
    .addOption(repeatable('-o, --out <file>', `write ${subject} as ${extensions}`))
    .option('--save-job <file>', 'write the job as it was solved, as JSON');
  addCutFileFlags(command);
}
