import { isAscii } from 'node:buffer';
import { decodeCodePage, decodeText, isCodePage, unicodeEncoding } from '../../encoding/decode-text.ts';
import { latin1 } from '../recognize.ts';
import type { Report } from '../report.ts';

export type Decoder = (bytes: Uint8Array) => string;

const DOUBLE_BYTE = /^(cp(932|936|949|950)|big5|gb2312|ksc5601)$/i;
/** The first release whose files are UTF-8, whatever their header says. */
const R2007 = 1021;

/** Many programs write UTF-8 into older releases too, so the bytes decide wherever they can. */
export function decoderOf(file: Uint8Array, report: Report): Decoder {
  const head = latin1(file);
  const [, name = ''] = /\$DWGCODEPAGE[^a-z]{1,40}([\w-]+)/i.exec(head) ?? [];
  const release = Number(/\$ACADVER[^a-z]{1,40}AC(\d{4})/i.exec(head)?.[1] ?? R2007);
  const page = name.replace(/^(ansi_|dos)/i, 'cp');
  return (bytes) => {
    if (isAscii(bytes)) return decodeText(bytes);
    const encoding = unicodeEncoding(bytes);
    if (!encoding && name !== '' && !isCodePage(page)) {
      report.note('encoding-assumed', { kind: 'code-page', name });
    }
    const text = decodeText(bytes, page);
    // One double-byte character in ten is valid UTF-8 by accident, but never as an East Asian one.
    const isAccident =
      encoding === 'utf-8' &&
      release < R2007 &&
      DOUBLE_BYTE.test(page) &&
      !/[\u3000-\ud7ff\uff00-\uffef]/.test(text);
    return isAccident ? decodeCodePage(bytes, page) : text;
  };
}
