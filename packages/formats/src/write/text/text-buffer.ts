/** Flushing this often keeps a large file out of the JavaScript heap and below the longest string. */
const CHUNK_LENGTH = 1 << 16;

/** Gathers a file's text as bytes. */
export class TextBuffer {
  private readonly chunks: Uint8Array[] = [];
  private pending = '';

  constructor(private readonly encoding: 'utf8' | 'latin1') {}

  add(text: string): void {
    this.pending += text;
    if (this.pending.length >= CHUNK_LENGTH) this.flush();
  }

  bytes(): Uint8Array {
    this.flush();
    return Buffer.concat(this.chunks);
  }

  private flush(): void {
    this.chunks.push(Buffer.from(this.pending, this.encoding));
    this.pending = '';
  }
}
