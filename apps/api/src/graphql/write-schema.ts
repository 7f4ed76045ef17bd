// Writes schema.graphql, unless that would break a client of the one that is there.
import { readFileSync, writeFileSync } from 'node:fs';
import { breaksOf, SCHEMA_FILE, schemaText } from './schema-file.ts';

const breaks = breaksOf(readFileSync(SCHEMA_FILE, 'utf8'));
for (const description of breaks) console.error(`Breaking change: ${description}`);
if (breaks.length > 0) process.exitCode = 1;
else writeFileSync(SCHEMA_FILE, schemaText());
