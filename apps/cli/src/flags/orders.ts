// The flags and help of `order` and `export`.
import type { Command } from 'commander';
import {
  addExamples,
  addRemnantFlags,
  INPUTS,
  type JsonFlag,
  type RemnantFlags,
  type StockFlags,
} from './commands.ts';
import {
  addCutFileFlags,
  addPartFlags,
  addReadingFlags,
  addSearchFlags,
  addWritingFlags,
  type CutFileFlags,
  type PartFlags,
  type ReadingFlags,
  repeatable,
  type SearchFlags,
  type WritingFlags,
} from './groups.ts';

export interface LabelFlags {
  readonly labelSize?: string;
  readonly firstLabel?: string;
}

function addLabelFlags(command: Command): void {
  command
    .option('--label-size <size>', "such as avery-l7160, avery-5160, dymo-89x36, or a roll's 100x50")
    .option('--first-label <n>', 'the first free place on a used sheet of labels');
}

export interface QuoteFlags {
  readonly shop?: string[];
  readonly terms?: string[];
  readonly currency?: string;
  readonly hourlyRate?: string;
  readonly setup?: string;
  readonly markup?: string;
  readonly creditRemnants?: boolean;
  readonly creditScrap?: boolean;
  readonly priceAt?: string;
  readonly cutSpeed?: string;
  readonly pierceTime?: string;
}

function addQuoteFlags(command: Command): void {
  command
    .optionsGroup('Quotes:')
    .addOption(repeatable('--shop <line>', "the shop's name, and again for each line of its address"))
    .addOption(repeatable('--terms <line>', "a line for the end of each customer's quote"))
    .option('--currency <code>', 'such as EUR')
    .option('--hourly-rate <money>', 'for an hour of the machine')
    .option('--cut-speed <length>', 'in a minute, for a material that has no speed')
    .option('--pierce-time <seconds>', 'for a material that has none')
    .option('--setup <money>', 'for each line')
    .option('--markup <percent>', 'on all costs')
    .option('--credit-remnants', 'take off the value of the remnants')
    .option('--credit-scrap', 'take off what the scrap fetches')
    .option('--price-at <quantities>', 'also price each line at these, such as 10,100');
}

export interface OrderFlags
  extends ReadingFlags,
    PartFlags,
    Omit<StockFlags, 'fill'>,
    SearchFlags,
    CutFileFlags,
    LabelFlags,
    QuoteFlags,
    JsonFlag {
  readonly out: string;
  readonly format?: string[];
  readonly only?: string[];
  readonly minRemnant?: string;
}

export function declareOrder(program: Command): Command {
  const command = program
    .command('order')
    .summary('nest an order in all its materials, with quotes and labels')
    .description(
      'Nest each material and thickness on its own stock, and write cut files, labels, quotes and a purchase list.',
    )
    .usage('<input>... --stock <file> --out <folder> [options]')
    .argument('<input...>', INPUTS)
    .optionsGroup('Stock:')
    .addOption(
      repeatable('--stock <file>', 'the rack: a list of Material, Thickness, Length, Width, Quantity, Price'),
    )
    .addOption(repeatable('--sheet <LxW[:qty[:cost]]>', 'sheets for each material that the rack lacks'))
    .option('--roll <width>', 'a roll for each material that the rack lacks');
  addPartFlags(command);
  command
    .optionsGroup('Output:')
    .requiredOption('-o, --out <folder>', 'write everything there, with a folder for each material')
    .option('--json', 'print the nests, the lines and their costs as JSON')
    .addOption(repeatable('--format <extensions>', 'of the cut files, such as dxf,svg (default: dxf)'))
    .addOption(repeatable('--only <kinds>', 'of the files, only these, such as cut-files,labels'));
  addCutFileFlags(command);
  addLabelFlags(command);
  command.option('--min-remnant <length>', "the least side of a remnant (default: a tenth of the sheet's)");
  addQuoteFlags(command);
  addSearchFlags(command, 'time for each nest (default: 10)');
  addReadingFlags(command);
  addExamples(command, [
    'monday.xlsx --stock rack.csv --out monday/',
    'cut-list.csv --sheet 2800x2070 --spacing 4 --out kitchen/',
    'monday.xlsx --stock rack.csv --out monday/ --shop "Acme Laser" --hourly-rate 90 --markup 30',
  ]);
  return command;
}

export interface ExportFlags extends WritingFlags, RemnantFlags, LabelFlags, QuoteFlags {
  readonly lines?: string;
  readonly partLabels?: string;
  readonly remnantLabels?: string;
  readonly sorting?: string;
  readonly quote?: string[];
  readonly customer?: string;
  readonly purchases?: string;
}

export function declareExport(program: Command): Command {
  const command = program
    .command('export')
    .summary('write files for a saved layout, without nesting')
    .description('Write any output for a saved job and layout. The layout is verified first.')
    .usage('<job> <layout> --out <file>... [options]')
    .argument('<job>', 'a job, as `nest --save-job` or `order` writes it')
    .argument('<layout>', 'a layout in JSON');
  addWritingFlags(command, 'the layout');
  addRemnantFlags(command);
  command
    .optionsGroup("An order's papers:")
    .option('--lines <file>', "the order's lines (default: the lines.json beside a job.json)")
    .option('--part-labels <file>', 'write a label for each copy, as PDF')
    .option('--remnant-labels <file>', 'write a label for each remnant, as PDF')
    .option('--sorting <file>', 'write the sheets coloured by order, as PDF')
    .addOption(
      repeatable('--quote <file>', "write a customer's quote as .pdf, or all costs as .xlsx or .csv"),
    )
    .option('--customer <name>', 'whose quote the PDF is')
    .option('--purchases <file>', 'write what to buy for the parts left out, as .pdf or .csv');
  addLabelFlags(command);
  addQuoteFlags(command);
  addExamples(command, [
    'job.json layout.json --out nest.dxf --out report.pdf',
    'job.json layout.json --part-labels labels.pdf --label-size 100x50',
  ]);
  return command;
}
