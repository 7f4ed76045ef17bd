import { most } from '@offcut/cam';
import { range } from 'es-toolkit/math/range';
import { printable } from '../text/text-width.ts';

/** The pages that DXF can name, the most widely read first. */
const SINGLE_BYTE = [1252, 1250, 1251, 1253, 1254, 1257, 1255, 1256, 874];
const DOUBLE_BYTE = new Map([
  [932, 'shift_jis'],
  [936, 'gbk'],
  [950, 'big5'],
  [949, 'euc-kr'],
]);
const EAST_ASIAN = /[\u3000-\ud7ff\uf900-\uffef]/;

/** Each character beyond ASCII that the page holds, with its bytes as a string. */
function readTable(page: number): ReadonlyMap<string, string> {
  const wide = DOUBLE_BYTE.get(page);
  // A second byte that is a backslash or a caret trips readers that look for escapes before they decode.
  const seconds = range(0x40, 0xff).filter((byte) => byte !== 0x5c && byte !== 0x5e);
  const codes = range(0x80, 0x100).flatMap((first) =>
    wide ? seconds.map((second) => [first, second]) : [[first]],
  );
  const spellings = codes.map((bytes) => String.fromCharCode(...bytes));
  const lines = new TextDecoder(wide ?? `windows-${page}`)
    .decode(Buffer.from(spellings.join('\n'), 'latin1'))
    .split('\n');
  const table = new Map<string, string>();
  lines.forEach((character, index) => {
    const isReal = character.length === 1 && !/[\p{C}\ufffd -~]/u.test(character);
    if (isReal && !table.has(character)) table.set(character, spellings[index]);
  });
  return table;
}

const tables = new Map<number, ReadonlyMap<string, string>>();

function tableOf(page: number): ReadonlyMap<string, string> {
  const table = tables.get(page) ?? readTable(page);
  tables.set(page, table);
  return table;
}

const beyondAscii = (texts: readonly string[]): string[] => [
  ...new Set(texts.join('').replace(/[ -~]/g, '')),
];

const escaped = (unit: string): string =>
  `\\U+${unit.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;

/** Before R2007 a DXF is in a Windows code page, and spells other characters as `\U+XXXX`. */
export class CodePage {
  readonly name: string;
  private readonly table: ReadonlyMap<string, string>;

  /** Takes the page that holds the most of the names, which have no escapes, and then of the texts. */
  constructor(names: readonly string[], texts: readonly string[]) {
    const [needed, wanted] = [beyondAscii(names.map((name) => name.normalize('NFC'))), beyondAscii(texts)];
    const all = [...needed, ...wanted].join('');
    const pages = all === '' ? [1252] : [...SINGLE_BYTE, ...(EAST_ASIAN.test(all) ? DOUBLE_BYTE.keys() : [])];
    const held = (page: number, characters: readonly string[]): number =>
      characters.filter((character) => tableOf(page).has(character)).length;
    const score = (page: number): number => held(page, needed) * (wanted.length + 1) + held(page, wanted);
    const best = most(pages, score);
    this.name = `ANSI_${best}`;
    this.table = tableOf(best);
  }

  holds(character: string): boolean {
    return character <= '~' || this.table.has(character);
  }

  /** One line of the file, with a character for each byte. Nothing in it reads as an escape by accident. */
  encode(text: string): string {
    return printable(text)
      .replace(/\\(?=[UM]\+)/gi, escaped)
      .replaceAll('^', '^ ')
      .replace(/[^ -~]/g, (unit) => this.table.get(unit) ?? escaped(unit));
  }
}
