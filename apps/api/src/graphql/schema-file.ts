import { buildSchema, findBreakingChanges, printSchema } from 'graphql';
import { schema } from './schema.ts';

const VERSION_LINE = '# Version 1. What this version has offered must keep working.\n';

export const SCHEMA_FILE = new URL('../../schema.graphql', import.meta.url);

export const schemaText = (): string => `${VERSION_LINE}\n${printSchema(schema)}\n`;

/** What would fail for a client that was written against an earlier file of this version. */
export function breaksOf(earlier: string): string[] {
  if (!earlier.startsWith(VERSION_LINE)) return [];
  return findBreakingChanges(buildSchema(earlier), schema).map(({ description }) => description);
}
