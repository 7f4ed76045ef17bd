import { PdfArray, PdfDict, type PdfRef, PdfStream, PdfString } from '@libpdf/core';
import { decodeText } from '../../encoding/decode-text.ts';

export type PdfObject = NonNullable<ReturnType<PdfDict['get']>>;

export interface Unpacked {
  readonly bytes: Uint8Array;
  /** Otherwise the bytes are what came before an error. */
  readonly isWhole: boolean;
}

export interface Store {
  resolve(reference: PdfRef): PdfObject | null;
  unpack(stream: PdfStream): Unpacked;
}

/** A name as the parser spells it, which is as UTF-8 only if it has an escape. */
export const spelled = (name: string): string =>
  /^[\0-\xff]*$/.test(name) ? decodeText(Buffer.from(name, 'latin1')) : name;

interface List {
  readonly items: readonly Entry[];
  readonly numbers: readonly number[];
}

const listOf = (items: readonly Entry[]): List => ({
  items,
  numbers: items.flatMap(({ number }) => number ?? []),
});

/** A long list may be looked up many times. */
const LISTS = new WeakMap<PdfArray, List>();
const LONGEST_TEXT = 1024;

/** Any value in a file. One that is missing, or of another type than is asked for, gives undefined or nothing. */
export class Entry {
  /** The very same object each time that it is looked up. */
  readonly object?: PdfObject;

  constructor(
    given: PdfObject | undefined,
    private readonly store: Store,
  ) {
    const object = given?.type === 'ref' ? store.resolve(given) : given;
    this.object = !object || object.type === 'null' ? undefined : object;
  }

  get(key: string): Entry {
    return new Entry(this.object instanceof PdfDict ? this.object.get(key) : undefined, this.store);
  }

  /** Whether a dictionary lists the key, even if its value is lost. */
  lists(key: string): boolean {
    return this.object instanceof PdfDict && (this.object.get(key)?.type ?? 'null') !== 'null';
  }

  or(other: Entry): Entry {
    return this.object ? this : other;
  }

  /** A list's items. Any other value is a list of one. */
  get items(): readonly Entry[] {
    return this.list().items;
  }

  get isList(): boolean {
    return this.object instanceof PdfArray;
  }

  get number(): number | undefined {
    return this.object?.type === 'number' ? this.object.value : undefined;
  }

  get numbers(): readonly number[] {
    return this.list().numbers;
  }

  private list(): List {
    const { object, store } = this;
    if (!(object instanceof PdfArray)) return listOf(object ? [this] : []);
    const list = LISTS.get(object) ?? listOf([...object].map((item) => new Entry(item, store)));
    LISTS.set(object, list);
    return list;
  }

  get flag(): boolean | undefined {
    return this.object?.type === 'bool' ? this.object.value : undefined;
  }

  get name(): string | undefined {
    return this.object?.type === 'name' ? this.object.value : undefined;
  }

  get text(): string | undefined {
    if (this.object?.type !== 'string') return undefined;
    // Some programs end a string with a zero, as in C.
    return new PdfString(this.object.bytes.subarray(0, LONGEST_TEXT)).asString().replaceAll('\0', '').trim();
  }

  /** Of a stream or a string. */
  get data(): Unpacked {
    if (this.object instanceof PdfStream) return this.store.unpack(this.object);
    const bytes = this.object?.type === 'string' ? this.object.bytes : undefined;
    return { bytes: bytes ?? new Uint8Array(), isWhole: bytes !== undefined };
  }
}
