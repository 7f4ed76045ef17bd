// Writes the Prisma client into src/generated.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');
const schema = fileURLToPath(new URL('../../../prisma/schema.prisma', import.meta.url));

execFileSync(process.execPath, [prisma, 'generate', '--schema', schema, '--no-hints'], {
  stdio: 'inherit',
  // Prisma downloads its schema engine unless it is told of one. Generating never runs it.
  env: { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' },
});
