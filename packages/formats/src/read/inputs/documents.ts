import { InputError, type Layout, parseJob, parseLayout } from '@offcut/model';
import { decodeText, encodingWarnings } from '../../encoding/decode-text.ts';
import { isJaguaInstance, readJagua } from '../instances/jagua.ts';
import { type Input, type InputLine, jobInput } from './input.ts';
import { parseJson } from './json.ts';
import { materialInJson } from './json-material.ts';

/** The first characters of a file, for telling its kind. */
export const openingOf = (bytes: Uint8Array): string => decodeText(bytes.subarray(0, 4096)).trimStart();

export function isJson(bytes: Uint8Array, name: string): boolean {
  const opening = openingOf(bytes);
  return /^(\{|\[\s*[{\]])/.test(opening) || (/\.json$/i.test(name) && !/^(<|0\s|999\s|PK)/.test(opening));
}

export const fieldOf = (document: unknown, key: string): unknown => Reflect.get(Object(document), key);

export function readLayout(bytes: Uint8Array, name: string): Layout {
  const document = parseJson(bytes, name);
  if (fieldOf(document, 'parts') && !fieldOf(document, 'sheets')) {
    throw new InputError(`${name} is a job, not a layout. Give the JSON file that nest --out wrote.`);
  }
  return parseLayout(document, name);
}

/** A job or a jagua-rs instance. A job may leave out its stock, for the caller to supply. */
export function readJsonInput(bytes: Uint8Array, name: string): Input {
  const document = parseJson(bytes, name);
  const input = inputOf(document, name);
  const lines = linesOf(fieldOf(document, 'parts'), input);
  return { ...input, ...(lines.length > 0 && { lines }), warnings: encodingWarnings(bytes, name) };
}

/** A mirrored twin, which the job's reader adds, is of its piece's material. */
function linesOf(written: unknown, { parts }: Input): InputLine[] {
  const all: unknown[] = Array.isArray(written) ? written : [];
  const materials = new Map(all.map((part) => [fieldOf(part, 'id'), materialInJson(part)]));
  return parts.flatMap(({ id, quantity }) => {
    const material = materials.get(materials.has(id) ? id : id.replace(/ \(mirrored\)$/, ''));
    return material ? { part: id, name: id, quantity, material } : [];
  });
}

function inputOf(document: unknown, name: string): Input {
  if (isJaguaInstance(document)) return jobInput(readJagua(document, name), name);
  if (fieldOf(document, 'sheets') && !fieldOf(document, 'parts')) {
    throw new InputError(
      `${name} is a layout, not a job. Give the job or the drawings that it was made from.`,
    );
  }
  const given = fieldOf(document, 'stock');
  const lacksStock = given === undefined || (Array.isArray(given) && given.length === 0);
  if (!lacksStock || !fieldOf(document, 'parts')) return jobInput(parseJob(document, name), name);

  const standIn = [{ id: 'roll', kind: 'roll', width: 1 }];
  const { stock: _, ...job } = parseJob({ ...Object(document), stock: standIn }, name);
  return jobInput(job, name);
}
