import { BINARY_DXF } from '../recognize.ts';
import type { Tags } from './drawings.ts';

function valueBytes(code: number, value: string | number): Buffer {
  if (code === 310) return Buffer.of(String(value).length / 2, ...Buffer.from(String(value), 'hex'));
  if (typeof value === 'string') return Buffer.from(`${value}\0`);
  const isDouble = code < 60 || (code >= 210 && code < 240);
  const bytes = Buffer.alloc(isDouble ? 8 : code === 1071 || (code >= 90 && code < 100) ? 4 : 2);
  if (isDouble) bytes.writeDoubleLE(value);
  else bytes.writeIntLE(value, 0, bytes.length);
  return bytes;
}

export function binaryDxf(tags: Tags, release: 'r12' | 'r2000'): Buffer {
  const chunks: Buffer[] = [Buffer.from(BINARY_DXF, 'latin1')];
  for (let index = 0; index < tags.length; index += 2) {
    const code = Number(tags[index]);
    const wide = [code & 255, code >> 8];
    const narrow = code < 255 ? [code] : [255, ...wide];
    chunks.push(Buffer.from(release === 'r12' ? narrow : wide), valueBytes(code, tags[index + 1]));
  }
  return Buffer.concat(chunks);
}
