// Writes schema.graphql, unless that would break a client of the one that is there.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { buildSchema, findBreakingChanges, printSchema } from 'graphql';
import { schema } from './schema.ts';

const FILE = new URL('../../schema.graphql', import.meta.url);

const breaks = existsSync(FILE) ? findBreakingChanges(buildSchema(readFileSync(FILE, 'utf8')), schema) : [];
for (const { description } of breaks) console.error(`Breaking change: ${description}`);
if (breaks.length > 0) process.exitCode = 1;
else writeFileSync(FILE, `${printSchema(schema)}\n`);
