import type { PDF } from '@libpdf/core';
import { bufferOf } from '../../encoding/buffer-of.ts';
import { grouped } from '../limits.ts';
import { latin1 } from '../recognize.ts';
import type { Report } from '../report.ts';
import { Entry } from './entry.ts';
import { checkDepth, PDF_LIMITS, SPLIT } from './limits.ts';
import { Parser } from './parser.ts';

/** A page, then the branches of the page tree that it inherits from. */
export type Lineage = readonly Entry[];

export interface PdfDocument {
  readonly catalog: Entry;
  readonly pages: readonly Lineage[];
  readonly isByChromium: boolean;
  readonly isOwnReport: boolean;
}

const AGAIN = 'Download or export it again.';

function pagesOf(catalog: Entry, report: Report): Lineage[] | undefined {
  const pages: Lineage[] = [];
  const branches = new Set<unknown>();
  const visit = (node: Entry, above: Lineage): boolean => {
    checkDepth(above.length, report);
    if (node.object?.type !== 'dict' || branches.has(node.object)) return false;
    const lineage = [node, ...above];
    if (node.lists('Kids')) {
      branches.add(node.object);
      return node.get('Kids').items.every((kid) => visit(kid, lineage));
    }
    if (pages.push(lineage) > PDF_LIMITS.pages)
      throw report.refusal(`the file has more than ${grouped(PDF_LIMITS.pages)} pages. ${SPLIT}`);
    return node.get('Type').name === 'Page' || node.lists('Contents');
  };
  return visit(catalog.get('Pages'), []) && pages.length > 0 ? pages : undefined;
}

const isLocked = (pdf: PDF): boolean => pdf.isEncrypted && !pdf.isAuthenticated;

export async function openDocument(given: Uint8Array, report: Report): Promise<PdfDocument> {
  const bytes = bufferOf(given);
  const header = latin1(bytes, 1024).indexOf('%PDF-');
  if (header < 0) throw report.refusal(`the file does not start as a PDF does. ${AGAIN}`);
  const table = bytes.lastIndexOf('startxref');
  const end = Math.max(table, bytes.lastIndexOf('%%EOF'));
  if (end < 0 || bytes.includes(' obj', end)) throw report.refusal(`the PDF is cut short. ${AGAIN}`);
  // Without its table, the parser searches the file for the objects. It then does not see that they are encrypted.
  const isEncrypted = /\/Encrypt\s*(\d+\s+\d+\s+R|<<)/.test(latin1(bytes.subarray(-4096)));
  for (const attempt of [bytes.subarray(header), bytes.subarray(header, table)]) {
    const parser = new Parser(report);
    const pdf = await parser.load(attempt);
    if (pdf && isLocked(pdf)) break;
    if (isEncrypted && !pdf?.isEncrypted) break;
    const trailer = new Entry(pdf?.context.info.trailer, parser);
    const catalog = trailer.get('Root');
    const pages = pagesOf(catalog, report);
    const [producer, creator] = ['Producer', 'Creator'].map((key) => trailer.get('Info').get(key).text ?? '');
    // A table that is rebuilt leads to no such facts.
    const isByChromium = producer ? producer.startsWith('Skia') : bytes.includes('(Skia/PDF');
    if (pages) return { catalog, pages, isByChromium, isOwnReport: creator === 'Offcut' };
  }
  if (!isEncrypted && !bytes.includes('/Encrypt'))
    throw report.refusal(`the PDF is damaged: its pages cannot be found. ${AGAIN}`);
  throw report.refusal(
    'the PDF is encrypted. Open it with its password and save a copy without one, or ask its maker for one.',
  );
}
