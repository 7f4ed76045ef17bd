// The number formats of a workbook that change what a cell says: dates, order numbers such as 000471, grades such as 1.4310.
import { elementsAt, type XmlElement } from '../../encoding/data-xml.ts';
import { type Epoch, serialDate } from './dates.ts';

/** The text of a number in the style of that index. */
export type NumberText = (value: number, style?: string) => string;

/** The built-in formats that show a day. */
const DATE_IDS = ['14', '15', '16', '17', '22'];

export function numberText(styles: XmlElement | undefined, epoch: Epoch): NumberText {
  const under = (...path: string[]): XmlElement[] => (styles ? elementsAt(styles, ...path) : []);
  const codes = new Map<string | undefined, string>(DATE_IDS.map((id) => [id, 'd']));
  for (const { attributes } of under('numFmts', 'numFmt'))
    codes.set(
      attributes.get('numFmtId'),
      (attributes.get('formatCode') ?? '').slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|\\./g, ' '),
    );
  const byStyle = under('cellXfs', 'xf').map(({ attributes }) => codes.get(attributes.get('numFmtId')) ?? '');
  return (value, style) => {
    const [text, code = ''] = [String(Number(value.toPrecision(15))), byStyle[Number(style ?? 0)]];
    if (/^0+$/.test(code) && /^\d+$/.test(text)) return text.padStart(code.length, '0');
    if (code === '0.0000' && /^[1-3]\.\d{1,3}$/.test(text)) return text.padEnd(code.length, '0');
    // So a typed 3/4 that became the 4th of March is refused as a length.
    return (/d|yy/i.test(code) && serialDate(text, epoch)) || text;
  };
}
