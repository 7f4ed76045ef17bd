import { boxLength, boxWidth, ringBounds } from '@offcut/geometry';
import { figure } from '@offcut/model';
import { strToU8, zipSync } from 'fflate';
import { type OrderFile, type OrderFolder, orderFolder } from '../entries.ts';
import type { Input } from '../input.ts';
import { type InputOptions, readInput } from '../read-input.ts';

export type Contents = Record<string, string | Uint8Array>;

const bytesOf = (content: string | Uint8Array): Uint8Array =>
  typeof content === 'string' ? strToU8(content) : content;

export function fileOf(name: string, content: string | Uint8Array): OrderFile {
  return { kind: 'file', name, read: async () => bytesOf(content) };
}

export function folderOf(contents: Contents): OrderFolder {
  return orderFolder(
    'order',
    Object.entries(contents).map(([name, content]) => fileOf(name, content)),
  );
}

export function zipOf(contents: Contents): Uint8Array {
  const entries = Object.entries(contents).map(([name, content]) => [name, bytesOf(content)]);
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2020, 0, 1) });
}

/** A drawing of one rectangle, in millimetres. */
export function plate(length: number, width = 20): string {
  const page = 'xmlns="http://www.w3.org/2000/svg" width="500mm" height="500mm" viewBox="0 0 500 500"';
  return `<svg ${page}><rect x="5" y="5" width="${length}" height="${width}" fill="none" stroke="black"/></svg>`;
}

/** A square in a DXF that declares no unit. */
export function unitlessSquare(side: number): string {
  const corners = [0, 0, side, 0, side, side, 0, side].flatMap((value, index) => [
    index % 2 ? 20 : 10,
    value,
  ]);
  const polyline = [0, 'LWPOLYLINE', 8, 0, 90, 4, 70, 1, ...corners];
  return [0, 'SECTION', 2, 'ENTITIES', ...polyline, 0, 'ENDSEC', 0, 'EOF', ''].join('\n');
}

/** A workbook, from each sheet's attributes, the XML of its rows, and the ranges of its merged cells. */
export function workbookOf(
  sheets: readonly [attributes: string, rows: string, merged?: string[]][],
  strings = '',
  { properties = '', styles = '' } = {},
): Uint8Array {
  const main = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';
  const links = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const tabs = sheets.map(
    ([attributes], index) => `<sheet ${attributes} sheetId="${index + 1}" r:id="r${index}"/>`,
  );
  const targets = sheets.map(
    (_, at) => `<Relationship Id="r${at}" Type="${links}/worksheet" Target="worksheets/s${at}.xml"/>`,
  );
  const shared = `<Relationship Id="s" Type="${links}/sharedStrings" Target="/xl/sharedStrings.xml"/>`;
  return zipOf({
    'xl/workbook.xml': `<workbook ${main} xmlns:r="${links}">${properties}<sheets>${tabs.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${targets.join('')}${shared}</Relationships>`,
    'xl/styles.xml': `<styleSheet ${main}>${styles}</styleSheet>`,
    'xl/sharedStrings.xml': `<sst ${main}>${strings}</sst>`,
    ...Object.fromEntries(
      sheets.map(([, rows, merged = []], at) => [
        `xl/worksheets/s${at}.xml`,
        `<worksheet ${main}><sheetData>${rows}</sheetData><mergeCells>${merged.map((ref) => `<mergeCell ref="${ref}"/>`).join('')}</mergeCells></worksheet>`,
      ]),
    ),
  });
}

/** A row of a sheet, with its text inline. */
export function sheetRow(...cells: (string | number)[]): string {
  const cell = (value: string | number): string =>
    typeof value === 'number' ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  return `<row>${cells.map(cell).join('')}</row>`;
}

export const quantities = ({ parts }: Input): string[] =>
  parts.map(({ id, quantity }) => `${quantity} ${id}`);
export const codes = ({ warnings }: Input): string[] => warnings.map(({ code }) => code);

/** Each part's id, and the size of its box. */
export const sizes = ({ parts }: Input): string[] =>
  parts.map(({ id, outline }) => {
    const box = ringBounds(outline);
    return `${id} ${figure(boxLength(box))}x${figure(boxWidth(box))}`;
  });

/** Reads a list that lies beside some files. */
export const readListed = (
  list: string | Uint8Array,
  beside: Contents = {},
  options: InputOptions = {},
): Promise<Input> => readInput(fileOf('parts.csv', list), { ...options, folder: folderOf(beside) });
