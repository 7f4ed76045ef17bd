import { decodeCodePage } from '../../encoding/decode-text.ts';

/** The code pages that `\M+1` to `\M+5` name. */
const MULTIBYTE_PAGES = ['cp932', 'cp950', 'cp949', 'cp1361', 'cp936'];

/** Characters outside a file's code page are written as `\U+00E4` or `\M+18140`. */
export function decodeEscapes(text: string): string {
  if (!text.includes('\\')) return text;
  return text.replace(/\\U\+([0-9a-f]{4})|\\M\+([1-5])([0-9a-f]{4})/gi, (_, unit, page, bytes) =>
    unit
      ? String.fromCharCode(Number.parseInt(unit, 16))
      : decodeCodePage(Buffer.from(bytes, 'hex'), MULTIBYTE_PAGES[page - 1]),
  );
}

const SYMBOLS = new Map(Object.entries({ c: 'Ø', d: '°', p: '±', '%': '%' }));

/** What a TEXT entity shows. */
export function plainText(raw: string): string {
  const shown = raw
    .replace(/\^([ IJM])/g, (_, letter) => (letter === ' ' ? '^' : ' '))
    .replace(/%%(\d{3}|[cdpuok%])/gi, (_, code: string) =>
      code.length === 3 ? String.fromCharCode(Number(code)) : (SYMBOLS.get(code.toLowerCase()) ?? ''),
    );
  return decodeEscapes(shown);
}

const FORMATTING = /\\([\\{}])|\\S([^;]{0,200});|\\[ACcFfHQTWp][^;]{0,200};|\\[LlOoKk]|\\([PNX~])|[{}]/g;

/** The lines that an MTEXT entity shows, without their fonts and colours. */
export function paragraphLines(raw: string): string[] {
  const bare = raw.replaceAll('^J', '\n').replace(FORMATTING, (_, literal, stacked, spacing) => {
    if (spacing) return spacing === '~' ? ' ' : '\n';
    return literal ?? stacked?.replace(/\^ ?|#/, '/') ?? '';
  });
  return bare.split('\n').map(plainText);
}
