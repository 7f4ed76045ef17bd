import { Refusal } from '@offcut/runtime';
import busboy from 'busboy';
import type { Request } from 'express';
import { oneLine } from '../input/checks.ts';

export interface NamedFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export const MOST_FILES = 1000;

/** A relative path with forward slashes. It is only ever a name, and never reaches a disk. */
export function cleanPath(path: string): string {
  const steps = oneLine(path)
    .split(/[/\\]/)
    .filter((step) => !/^\.{0,2}$/.test(step));
  return oneLine(steps.slice(-16).join('/').slice(-400)) || 'file';
}

/** The files of a multipart form, whatever their fields are called. */
export function receiveFiles(request: Request, mostBytes: number): Promise<NamedFile[]> {
  const malformed = new Refusal('INVALID', 'Send one or more files as multipart/form-data.');
  const tooLarge = new Refusal(
    'TOO_LARGE',
    `An upload can hold ${MOST_FILES} files and ${mostBytes / 1e6} MB. Send it in several parts.`,
  );
  return new Promise((resolve, reject) => {
    if (Number(request.headers['content-length']) > mostBytes) throw tooLarge;
    if (!/^multipart\/form-data;.*boundary=./i.test(request.headers['content-type'] ?? '')) throw malformed;
    const limits = { files: MOST_FILES, fields: 0 };
    const parser = busboy({ headers: request.headers, preservePath: true, defParamCharset: 'utf8', limits });
    const received: { name: string; chunks: Buffer[] }[] = [];
    let size = 0;
    const fail = (refusal: Refusal): void => {
      request.unpipe(parser).resume();
      reject(refusal);
    };
    parser.on('file', (_, stream, { filename = '' }) => {
      const chunks: Buffer[] = [];
      received.push({ name: cleanPath(filename), chunks });
      stream.on('data', (chunk) => chunks.push(chunk)).on('error', () => fail(malformed));
    });
    parser.on('filesLimit', () => fail(tooLarge)).on('error', () => fail(malformed));
    parser.on('close', () => {
      if (received.length === 0) reject(malformed);
      else resolve(received.map(({ name, chunks }) => ({ name, bytes: Buffer.concat(chunks) })));
    });
    request.on('error', () => reject(malformed)).pipe(parser);
    request.on('data', (chunk) => {
      size += chunk.length;
      if (size > mostBytes) fail(tooLarge);
    });
  });
}
