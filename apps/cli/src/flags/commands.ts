// Each command's flags and help.
import type { Command } from 'commander';
import {
  addGarmentFlags,
  addLimitFlags,
  addPartFlags,
  addReadingFlags,
  addSearchFlags,
  addWritingFlags,
  type GarmentFlags,
  type LimitFlags,
  type PartFlags,
  type ReadingFlags,
  repeatable,
  type SearchFlags,
  type WritingFlags,
} from './groups.ts';

export const INPUTS =
  'drawings (DXF, DWG, SVG, PDF, LightBurn), parts lists (CSV, XLSX), folders, ZIP files, jobs or benchmark instances';
const LENGTHS = 'A bare length is in millimetres, whatever --unit says. Others: 48in, 1.2m.';

export function addExamples(command: Command, examples: readonly string[]): void {
  const lines = examples.map((example) => `  offcut ${command.name()} ${example}`);
  command.addHelpText('after', ['', LENGTHS, '', 'Examples:', ...lines].join('\n'));
}

export interface JsonFlag {
  readonly json?: boolean;
}

export interface StockFlags {
  readonly roll?: string;
  readonly sheet?: string[];
  readonly stock?: string[];
  readonly fill?: boolean;
}

function addStockFlags(command: Command): void {
  command
    .optionsGroup('Stock:')
    .option('--roll <width>', 'a roll of this width')
    .addOption(repeatable('--sheet <LxW[:qty[:cost]]>', 'sheets, such as 3000x1500 or 96x48in:4:120'))
    .addOption(
      repeatable(
        '--stock <file[:qty[:cost]]>',
        'a list of your rack, or hides or remnants from a drawing or JSON',
      ),
    )
    .option('--fill', 'fill the stock with as many parts as fit');
}

export interface StartFlags {
  readonly from?: string;
  readonly pin?: string[];
}

export interface RemnantFlags {
  readonly remnants?: string;
  readonly minRemnant?: string;
}

export function addRemnantFlags(command: Command): void {
  command
    .option('--remnants <file>', 'write what is left of the sheets, for --stock')
    .option('--min-remnant <length>', "the least side of a remnant (default: a tenth of the sheet's)");
}

export interface ServerFlags {
  readonly server?: string;
  readonly apiKey?: string;
  readonly project?: string;
}

export type JobFlags = ReadingFlags & PartFlags & GarmentFlags & StockFlags;
export type NestFlags = JobFlags &
  StartFlags &
  ServerFlags &
  SearchFlags &
  WritingFlags &
  RemnantFlags & { readonly alternatives?: string };

export function declareNest(program: Command): Command {
  const command = program
    .command('nest')
    .summary('nest parts and write the layout')
    .description(
      "Nest parts and write the layout. Flags override a job's own values. Ctrl-C keeps the best so far.",
    )
    .usage('<input>... --out <file> [options]')
    .argument('<input...>', INPUTS);
  addStockFlags(command);
  addPartFlags(command);
  addWritingFlags(command, 'the layout');
  command.option('--alternatives <n>', 'also write the n next best layouts, beside each --out');
  addRemnantFlags(command);
  addSearchFlags(command);
  command
    .option('--from <layout>', 'continue from a layout in JSON')
    .addOption(repeatable('--pin <all|part|sheet:index>', 'keep these placements of --from where they are'))
    .optionsGroup('Service:')
    .option('--server <url>', 'nest on this Offcut service, for --time seconds, and pay for the job')
    .option('--api-key <key>', 'its API key (default: $OFFCUT_API_KEY)')
    .option('--project <id>', 'the project to keep the job in (default: "Command line")');
  addGarmentFlags(command);
  addReadingFlags(command);
  addExamples(command, [
    'bracket.dxf --quantity 40 --sheet 96x48in --spacing 4 --out nest.dxf',
    'order/ --sheet 3000x1500:2:180 --sheet 2000x1000::90 --out nest.pdf',
    'shirt.dxf --roll 1500 --garments 6 --rotations 0,180 --out marker.plt',
  ]);
  return command;
}

export type InspectFlags = ReadingFlags & JsonFlag;

export function declareInspect(program: Command): Command {
  const command = program
    .command('inspect')
    .description('list the parts found, as drawn, with warnings')
    .usage('<input>... [options]')
    .argument('<input...>', INPUTS)
    .option('--json', 'print the parts as in a job, and the warnings');
  addReadingFlags(command);
  addExamples(command, ['order.zip', 'panel.dxf --unit in --mark ETCH --json']);
  return command;
}

export function declareVerify(program: Command): Command {
  return program
    .command('verify')
    .summary('check a layout against its job')
    .description('Check a layout against its job, on the true shapes. The exit status is 1 if it is invalid.')
    .usage('<job> <layout> [options]')
    .argument('<job>', 'a job, as `nest --save-job` writes it, or a benchmark instance')
    .argument('<layout>', 'a layout in JSON')
    .option('--json', 'print the verdict and the faults as JSON');
}

export interface BlankFlags extends ReadingFlags, WritingFlags, JsonFlag {
  readonly part?: string;
  readonly web?: string;
  readonly edgeWeb?: string;
  readonly spacing?: string;
  readonly margin?: string;
  readonly rotations?: string;
  readonly quantity?: string;
  readonly single?: boolean;
  readonly paired?: boolean;
}

export function declareBlank(program: Command): Command {
  const command = program
    .command('blank')
    .summary('find the best repeating strip for one part')
    .description('Find the angle, pitch and strip width that waste least when one part repeats along a coil.')
    .usage('<input> [options]')
    .argument('<input>', 'a drawing or a job')
    .option('--part <part>', 'which part, if the input has several')
    .option('--web <length>', 'material left between parts (default: the spacing)')
    .option('--edge-web <length>', 'material left at each edge (default: the margin)')
    .option('--spacing <length>', "override the job's spacing")
    .option('--margin <length>', "override the job's margin")
    .option('--single', 'lay every part the same way')
    .option('--paired', 'lay parts in pairs, head to tail (default: the better of the two)')
    .option(
      '--rotations <angles>',
      "angles to try, such as 0,180, or free (default: the part's grain, if any)",
    )
    .option('--quantity <n>', "multiply the part's quantity, for the length of coil")
    .option('--json', 'print the result as JSON');
  addWritingFlags(command, 'a stretch of the strip');
  addReadingFlags(command);
  addExamples(command, ['clip.dxf --web 1.5 --edge-web 2 --out strip.svg']);
  return command;
}

export type SweepFlags = JobFlags & SearchFlags & WritingFlags & JsonFlag & { readonly widths: string };

export function declareSweep(program: Command): Command {
  const command = program
    .command('sweep')
    .summary('find the roll width that wastes least')
    .description('Nest on rolls of several widths, which share --time, and name the one that wastes least.')
    .usage('<input>... --widths <widths> [options]')
    .argument('<input...>', INPUTS)
    .requiredOption('--widths <widths>', 'a list such as 1400,1500,1600, or FROM..TO:STEP')
    .option('--json', 'print the results as JSON');
  addPartFlags(command);
  addGarmentFlags(command);
  addWritingFlags(command, 'the best layout');
  addSearchFlags(command);
  addReadingFlags(command);
  addExamples(command, ['shirt.dxf --garments 6 --widths 1400..1600:50 --time 30 --out best.svg']);
  return command;
}

export function declareStrategies(program: Command): Command {
  return program
    .command('strategies')
    .description('list the search strategies and their options')
    .argument('[name]', 'only this one')
    .option('--json', 'print the list as JSON');
}

export interface CompareFlags extends JobFlags, LimitFlags, JsonFlag {
  readonly strategy?: string[];
  readonly polish?: boolean;
  readonly timeEach?: string;
  readonly out?: string[];
  readonly layouts?: string;
  readonly saveJob?: string;
  readonly outUnit?: string;
}

export function declareCompare(program: Command): Command {
  const command = program
    .command('compare')
    .summary('run several strategies on one job')
    .description('Run several strategies on one job, one after another and for the same time, and rank them.')
    .usage('<input>... [options]')
    .argument('<input...>', INPUTS)
    .optionsGroup('Strategies:')
    .addOption(repeatable('--strategy <list>', 'each as NAME[+polish][:option=value,...] (default: all)'))
    .option('--polish', "let the default strategy improve every other one's layout");
  addLimitFlags(command, 'time for the whole command, shared equally')
    .option('--time-each <seconds>', 'time for each strategy instead (default: 5)')
    .optionsGroup('Output:')
    .addOption(repeatable('-o, --out <file>', 'write the table, the plot and the layouts as .html or .svg'))
    .option('--json', 'print the results as JSON')
    .option('--layouts <folder>', "write each strategy's layout there, as JSON")
    .option('--save-job <file>', 'write the job as it was solved, as JSON')
    .option('--out-unit <unit>', 'the unit of lengths in the table (default: mm)');
  addStockFlags(command);
  addPartFlags(command);
  addGarmentFlags(command);
  addReadingFlags(command);
  addExamples(command, [
    'order/ --sheet 3000x1500 --out comparison.html',
    'shirts.json --polish --time-each 10 --layouts each/',
  ]);
  return command;
}
