// Parts lists, folders, and what happens when inputs meet each other or a project.
import { quote } from '../../quote.ts';
import { counted, quoteSome, someOf } from '../phrases.ts';
import { aboutFile, byKind, inDrawing, ofFile } from '../sentence.ts';

type Row = { row: number };
type Rows = { rows: number[] };
type Paths = { paths: string[] };
type Clearance = { clearance: number };
type Unpriced = { stock: string[] };

const rowsNamed = (rows: readonly number[]): string =>
  `${rows.length > 1 ? 'rows' : 'row'} ${someOf(rows.map(String))}`;

export const ORDERS = {
  'columns-assumed': ofFile(
    ({ file }) =>
      `${file} has no header, so its columns are read as file, quantity, rotation, mirror, priority.`,
  ),
  'column-ignored': aboutFile<{ columns: string[] }>(
    ({ columns }) => `these columns are not used: ${quoteSome(columns)}.`,
  ),
  'quantity-assumed': byKind({
    row: ofFile<Row>(({ file, row }) => `${file}, row ${row} has no quantity, so it is 1.`),
    column: ofFile(({ file }) => `${file} has no quantity column, so each is 1.`),
  }),
  'row-skipped': byKind({
    remark: ofFile<Row & { text: string }>(
      ({ file, row, text }) => `${file}, row ${row} is skipped: ${quote(text)} names no drawing.`,
    ),
    zero: ofFile<Row>(({ file, row }) => `${file}, row ${row} is skipped: its quantity is 0.`),
    disabled: aboutFile<Rows>(({ rows }) => `skipped ${rowsNamed(rows)}: not enabled.`),
    'no-sheet': aboutFile<Rows & { types: string[] }>(
      ({ rows, types }) =>
        `skipped ${rowsNamed(rows)}: ${quoteSome(types)} is not cut from sheets. To nest such a row, empty its material type.`,
    ),
    'no-stock': ofFile<Row & { text: string }>(
      ({ file, row, text }) => `${file}, row ${row} is skipped: ${quote(text)} is no stock.`,
    ),
  }),
  'list-unit-assumed': byKind({
    sizes: aboutFile(
      () =>
        'it has fractions, so its sizes are read in inches. If that is wrong, put the unit in the header: "Length (mm)".',
    ),
    marks: aboutFile(
      () =>
        'sizes without a unit are read in inches, like its other sizes. If that is wrong, write the unit: "120 mm".',
    ),
    large: aboutFile(
      () =>
        `sizes without a unit are read in millimetres, since some are too large for inches. If that is wrong, write the unit: "120 in".`,
    ),
    metric: aboutFile(
      () =>
        'its sizes are in inches, but thicknesses such as 6, 12 or 18 are read in millimetres. If that is wrong, head them "Thickness (in)".',
    ),
    small: aboutFile(
      () =>
        'its sizes name no unit, and are small. They are read in millimetres. If that is wrong, put the unit in the header: "Length (in)".',
    ),
    thickness: aboutFile(
      () =>
        'its thicknesses are read in inches, like its sizes. If that is wrong, head them "Thickness (mm)".',
    ),
  }),
  'date-order-assumed': ofFile<Row & { text: string; header: string; isMonthFirst?: boolean }>(
    ({ file, row, text, header, isMonthFirst }) =>
      `${file}, row ${row}: the due date ${quote(text)} could have its day or its month first, and no other row tells. The ${isMonthFirst ? 'month is taken to be first, since the list is in inches' : 'day is taken to be first'}. If that is wrong, head the column ${quote(`${header} (${isMonthFirst ? 'DD/MM' : 'MM/DD'}/YYYY)`)}.`,
  ),
  'date-completed': aboutFile<{ dates: { text: string; date: string }[] }>(
    ({ dates }) =>
      `a due date without a year is put near the others, and a week ends on its Friday: ${someOf(dates.map(({ text, date }) => `${quote(text)} is ${date}`))}.`,
  ),
  'title-date-unread': ofFile<Row & { text: string }>(
    ({ file, row, text }) =>
      `${file}, row ${row}: the due date ${quote(text)} is not used, since it is no whole date. Write it like 2027-03-31.`,
  ),
  'left-blank': aboutFile<Rows & { columns: string[] }>(
    ({ columns, rows }) =>
      `nothing stands under ${quoteSome(columns)} in ${rowsNamed(rows)}, and the value above is not carried down. Fill it in, or write "-" for none.`,
  ),
  'rack-doubt': byKind({
    size: aboutFile<Rows>(
      ({ rows }) =>
        `the stock in ${rowsNamed(rows)} has an unlikely size. Check its unit, and write it in the cell or the header: "8 ft", "Length (m)".`,
    ),
    length: aboutFile<Rows>(
      ({ rows }) =>
        `the quantity in ${rowsNamed(rows)} is read as the length on hand, in the unit of its price. If it counts rolls, add a Length column.`,
    ),
    grain: aboutFile<Rows>(
      ({ rows }) =>
        `a sheet's grain runs along its Length, which is the shorter side in ${rowsNamed(rows)}. If it runs the long way, exchange Length and Width.`,
    ),
    nap: aboutFile<Rows>(
      ({ rows }) =>
        `the nap in ${rowsNamed(rows)} is taken as a grain, so parts may still turn by 180°. To lay them one way, give the parts list a Nap column that says "yes".`,
    ),
  }),
  'weight-unknown': aboutFile<{ materials: { label: string; usual?: number }[] }>(
    ({ materials }) =>
      `a price by weight gives no cost without a Density and a Thickness. Add them for ${someOf(materials.map(({ label, usual }) => `${quote(label)}${usual ? ` (usually ${usual} kg/m³)` : ''}`))}.`,
  ),
  'finishes-mixed': ({ material, finishes }: { material: string; finishes: string[] }) =>
    `Parts of ${material} are nested together, though their colour or finish differs: ${quoteSome(finishes)}. If those are different stock, list each in the rack, or add it to the material's name.`,
  'finishes-listed': aboutFile<{ finishes: string[] }>(
    ({ finishes }) =>
      `a material comes in several colours or finishes: ${quoteSome(finishes)}. They are kept apart only if the stock is listed by them before the list is added. Check the lines' materials.`,
  ),
  'due-at-once': aboutFile<Rows>(
    ({ rows }) =>
      `what is due at once has no date, and is urgent unless it has a priority: ${rowsNamed(rows)}.`,
  ),
  'grain-assumed': aboutFile(
    () =>
      `as in OpenCutList, each part's length runs with the grain, so it turns only by 180°. To let a part turn, add a Grain column that says "none".`,
  ),
  'names-are-drawings': aboutFile<Rows & { plain: number[] }>(
    ({ rows, plain }) =>
      `a drawing of the same name is cut for ${rowsNamed(rows)}, and a plain shape for ${rowsNamed(plain)}. To cut only plain shapes, head the names "Label".`,
  ),
  'size-differs': ofFile<Row & { path: string; listed: number[]; drawn: number[]; isByName?: boolean }>(
    ({ file, row, path, listed, drawn, isByName }, { size }) =>
      `${file}, row ${row} says ${size(listed[0], listed[1])}, but ${path} is ${size(drawn[0], drawn[1])}. The drawing is cut${isByName ? `, since it has the row's name. To cut the plain shape, rename the row or head the names "Label"` : ''}.`,
  ),
  'stock-materials-mixed': aboutFile<{ materials: string[] }>(
    ({ materials }) => `its stock is of several materials, and is all taken as one: ${quoteSome(materials)}.`,
  ),
  'merged-cells': byKind({
    once: aboutFile<Rows>(
      ({ rows }) =>
        `the file in ${rowsNamed(rows)} is merged over rows with no quantity of their own, and counts once.`,
    ),
    each: aboutFile<Rows>(({ rows }) => `a merged quantity counts in full for each of ${rowsNamed(rows)}.`),
  }),
  'sheet-skipped': aboutFile<{ read: string; skipped: string[]; sought?: 'parts' | 'rack' }>(
    ({ read, skipped, sought }) =>
      `only the sheet ${quote(read)} is read${sought ? ` for the ${sought}` : ''}, not ${quoteSome(skipped)}.`,
  ),
  'folder-assumed': aboutFile<{ folder: string }>(
    ({ folder }) => `drawings that are not beside the list are taken from ${folder}.`,
  ),
  'drawing-not-listed': byKind({
    'left-out': aboutFile<Paths>(
      ({ paths }) => `left out ${someOf(paths)}: the parts list does not name them.`,
    ),
    'quantity-zero': ofFile<Paths>(
      ({ file, paths }) => `${file} does not name ${someOf(paths)}, so their quantity is 0.`,
    ),
    'list-refused': ofFile<Paths>(
      ({ file, paths }) => `${file} cannot be followed, so the quantity of ${someOf(paths)} is 0.`,
    ),
    dropped: ofFile<Paths>(
      ({ file, paths }) => `${file} no longer names ${someOf(paths)}, so their quantity is now 0.`,
    ),
  }),
  'own-layout': byKind({
    'left-out': aboutFile<Paths>(
      ({ paths }) =>
        `left out ${someOf(paths)}: Offcut wrote ${paths.length > 1 ? 'them' : 'it'} as a layout. To nest a layout's parts again, give the file by itself.`,
    ),
    'quantity-zero': aboutFile(() => 'Offcut wrote it as a layout, so its parts have the quantity 0.'),
  }),
  'file-skipped': aboutFile<Paths & { reason: string }>(
    ({ paths, reason }) => `left out ${someOf(paths)}: ${reason}.`,
  ),
  'lists-differ': ofFile<{ path: string }>(
    ({ file, path }) => `${file} and another list differ on ${path}. This one is followed.`,
  ),
  'settings-differ': aboutFile<{ settings: string[] }>(
    ({ settings }) => `an earlier input's values are used for ${settings.join(', ')}.`,
  ),
  'id-renamed': aboutFile<{ changes: { from: string; to: string }[] }>(
    ({ changes }) =>
      `part ids were taken, so ${someOf(changes.map(({ from, to }) => `${from} is now ${to}`))}.`,
  ),
  defect: byKind({
    'over-edge': inDrawing(
      ({ count }) =>
        `read ${counted(count, "contour over a piece's edge as a defect", "contours over a piece's edge as defects")}, not as more stock.`,
    ),
    'not-closed': inDrawing(
      ({ count }) => `closed the gap in ${counted(count, 'defect')}. Parts stay off all that is inside.`,
    ),
    line: inDrawing<Clearance>(
      ({ count, clearance }, { length }) =>
        `read ${counted(count, 'open line as a scar', 'open lines as scars')}. Parts stay ${length(clearance)} away, besides the margin.`,
    ),
    point: inDrawing<Clearance>(
      ({ count, clearance }, { length }) =>
        `read ${counted(count, 'point as a defect', 'points as defects')}. Parts stay ${length(clearance)} away, besides the margin.`,
    ),
    enclosed: inDrawing(
      ({ count }) =>
        `parts also stay off ${counted(count, 'area')} that open lines enclose or cut off at the edge.`,
    ),
    overlapping: inDrawing(({ count }) => `merged ${counted(count, 'pair')} of defects that overlap.`),
    nested: inDrawing(
      ({ count }) =>
        `read ${counted(count, 'contour')} inside a defect as part of it, not as more stock. If the outermost contour is a border, delete it.`,
    ),
    'on-no-piece': inDrawing(
      ({ count }) =>
        `left out ${counted(count, 'contour')} on no piece, drawn or named like a defect. Draw every piece with the same pen.`,
    ),
  }),
  'no-stock': ofFile(({ file }) => `${file} holds no stock.`),
  'stock-not-used': aboutFile(() => 'its stock is not used, since the project has stock already.'),
  'mixed-costs': byKind({
    area: ({ stock }: Unpriced) =>
      `Only some stock has a cost, and the rest (${quoteSome(stock)}) costs its area in mm². Give all of it a cost, or none.`,
    estimate: ({ stock }: Unpriced) =>
      `Only some of this stock has a price. There is none for ${someOf(stock)}. Such stock counts at the average price of the rest for its area, so the mix that is found may not be the cheapest, and a layout that uses it shows no cost of material.`,
  }),
  'pins-not-used': aboutFile(() => 'its pins are not used. Pin parts in a layout instead.'),
  'possible-revision': aboutFile<Paths>(
    ({ paths }) =>
      `it is kept beside ${someOf(paths)}, and both are cut. If it is a revision, delete the earlier file.`,
  ),
  'twin-replaced': aboutFile<Paths>(
    ({ paths }) => `it is the same part as ${someOf(paths)} in a more direct format, so their quantity is 0.`,
  ),
  'revision-elsewhere': aboutFile<{ sent: string }>(({ sent }) => `its revision came as ${sent}.`),
  'revision-unit': byKind({
    dropped: aboutFile<{ unit: string }>(
      ({ unit }) =>
        `the unit that was chosen for the earlier file no longer applies. This one is read in ${unit}.`,
    ),
    kept: aboutFile<{ unit: string }>(
      ({ unit }) => `it is read in ${unit}, as was chosen for the earlier file.`,
    ),
  }),
  'revision-layers': aboutFile<{ layers: string[] }>(
    ({ layers }) =>
      `these layers are new, and are not cut until they are given that role: ${quoteSome(layers)}.`,
  ),
  'part-gone': aboutFile<{ parts: string[] }>(
    ({ parts }) =>
      `it no longer gives ${parts.slice(0, 10).map(quote).join(', ')}${parts.length > 10 ? ' and others' : ''}.`,
  ),
};
