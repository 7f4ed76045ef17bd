// Keeps the parser within the limits, and quiet.
import { PDF, type PdfRef, PdfStream } from '@libpdf/core';
import { InputError } from '@offcut/model';
import { type Allowance, DRAWING_LIMITS } from '../limits.ts';
import type { Report } from '../report.ts';
import { Entry, type PdfObject, type Store, type Unpacked } from './entry.ts';
import { PDF_LIMITS, SPLIT } from './limits.ts';
import { unpackStream } from './streams.ts';
import { countWords } from './words.ts';

/** A file's objects, which are parsed when they are first looked up. */
export class Parser implements Store {
  private document?: PDF;
  private readonly room: Allowance;
  private readonly words: Allowance;
  private readonly unpacked = new WeakMap<PdfStream, Unpacked>();
  /** The parser catches every error, so a limit that was passed is kept here. */
  private refusal?: InputError;

  constructor(report: Report) {
    const megabytes = DRAWING_LIMITS.fileBytes / 1e6;
    this.room = report.allowance(
      DRAWING_LIMITS.fileBytes,
      `it unpacks to more than ${megabytes} MB. ${SPLIT}`,
    );
    this.words = report.allowance(PDF_LIMITS.objectWords, `its objects hold more than # values. ${SPLIT}`);
  }

  /** Undefined if the file is beyond repair. */
  async load(bytes: Buffer): Promise<PDF | undefined> {
    for (let at = 0; at >= 0; ) {
      const stream = bytes.indexOf('stream', at);
      this.words.spend(countWords(bytes.subarray(at, stream < 0 ? undefined : stream)));
      const end = stream < 0 ? -1 : bytes.indexOf('endstream', stream);
      at = end < 0 ? -1 : end + 'endstream'.length;
    }
    // It does all its work before it returns its promise.
    this.document = await this.guarded(() => PDF.load(bytes).catch(() => undefined));
    return this.document;
  }

  resolve(reference: PdfRef): PdfObject | null {
    const { document } = this;
    if (!document) return null;
    return (
      document.context.registry.getObject(reference) ?? this.guarded(() => document.getObject(reference))
    );
  }

  unpack(stream: PdfStream): Unpacked {
    const data = this.unpacked.get(stream) ?? unpackStream(new Entry(stream, this), stream.data, this.room);
    this.unpacked.set(stream, data);
    return data;
  }

  /** A stream of objects, or the table of where they are. */
  private unpackObjects(stream: PdfStream): Uint8Array {
    try {
      if (this.refusal) throw this.refusal;
      const entry = new Entry(stream, this);
      const counts = entry.get('Index').numbers.filter((_, index) => index % 2 === 1);
      for (const count of entry.lists('Index') ? counts : entry.get('Size').numbers)
        this.words.spend(4 * Math.max(0, count));
      const { bytes } = this.unpack(stream);
      if (entry.lists('First')) this.words.spend(countWords(bytes));
      return bytes;
    } catch (error) {
      if (error instanceof InputError) this.refusal = error;
      throw error;
    }
  }

  /** It has no options for either, so both are swapped while it runs. No other code runs in between. */
  private guarded<Result>(run: () => Result): Result {
    const [{ warn }, { getDecodedData }] = [console, PdfStream.prototype];
    const unpack = this.unpackObjects.bind(this);
    console.warn = () => {};
    PdfStream.prototype.getDecodedData = function () {
      return unpack(this);
    };
    try {
      const result = run();
      if (this.refusal) throw this.refusal;
      return result;
    } finally {
      console.warn = warn;
      PdfStream.prototype.getDecodedData = getDecodedData;
    }
  }
}
