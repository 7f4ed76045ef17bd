import type { Response } from 'express';

/** A user's text as the name of a file on any system. */
export function safeFileName(name: string): string {
  const plain = name.replace(/[\p{C}/\\:*?"<>|]+/gu, '-').replace(/^[\s.-]+|[\s.]+$/g, '');
  return [...plain].slice(-120).join('') || 'offcut';
}

/** Without a `contentType`, the name's extension gives it. */
export function sendFile(
  response: Response,
  name: string,
  content: Uint8Array | string,
  contentType?: string,
): void {
  response.attachment(safeFileName(name));
  if (contentType) response.type(contentType);
  response.end(content);
}
