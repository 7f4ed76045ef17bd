import type * as z from 'zod';
import { InputError } from '../input-error.ts';
import { quote } from '../quote.ts';

/** A mistake in one field of a document whose name is not known here. */
export class FieldError extends Error {
  constructor(field: string, problem: string) {
    super(field ? `${field} ${problem}` : `the document ${problem}`);
  }
}

/** The name of a field inside another, which is '' at the top of a document. */
export const within = (parent: string, key: string): string => (parent ? `${parent}.${key}` : key);

/** Runs a reader, and puts the document's name before any mistake that it finds. */
export function reading<Result>(name: string, read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw error instanceof FieldError ? new InputError(`${name}: ${error.message}`) : error;
  }
}

function describe(value: unknown): string {
  if (value === undefined) return 'missing';
  if (typeof value === 'string') return `the text ${quote(value)}`;
  if (Array.isArray(value)) return value.length === 0 ? 'an empty list' : `a list of ${value.length}`;
  if (value === null || typeof value === 'number' || typeof value === 'boolean') return String(value);
  return typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

function valueAt(document: unknown, path: readonly PropertyKey[]): unknown {
  return path.reduce<unknown>((value, key) => Reflect.get(Object(value), key), document);
}

/** A schema's message says what is wanted, except for custom issues, which are whole complaints. */
export function applySchema<Output>(schema: z.ZodType<Output>, document: unknown): Output {
  const result = schema.safeParse(document);
  if (result.success) return result.data;
  const [{ path, message, code }] = result.error.issues;
  const field = path.reduce<string>(
    (parent, key) => (typeof key === 'number' ? `${parent}[${key}]` : within(parent, String(key))),
    '',
  );
  if (code === 'custom') throw new FieldError(field, message);
  throw new FieldError(field, `is ${describe(valueAt(document, path))}. It must be ${message}.`);
}
