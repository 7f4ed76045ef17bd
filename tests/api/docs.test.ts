// Runs the examples of docs/api.md in order. Each gets the ids that earlier ones returned.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { Workshop } from '../testing/workshop.ts';
import { Service } from './testing/service.ts';
import { eventually } from './testing/work.ts';

const ROOT = new URL('../../', import.meta.url);
const service = Service.forTests({ worker: true });

function collectIds(value, key, ids) {
  if (typeof value !== 'object' || value === null) return;
  if (value.id) ids[`${key}Id`] = value.id;
  if (key === 'parts' && value.nodes) ids.partIds = value.nodes.map(({ id }) => id);
  expect(value.userErrors ?? []).toEqual([]);
  for (const [name, inner] of Object.entries(value)) collectIds(inner, name, ids);
}

test('the examples in the manual work', async () => {
  const program = await service.keyOf(await service.signUp());
  const ids = { organizationId: program.organizationId };
  const workshop = new Workshop();
  const outputs = [];
  const examples = readFileSync(new URL('docs/api.md', ROOT), 'utf8').matchAll(/```(\w+)\n(.*?)```/gs);
  for (const [, language, code] of examples) {
    if (language === 'sh') {
      const known = {
        OFFCUT: service.url,
        OFFCUT_API_KEY: program.apiKey,
        PROJECT_ID: ids.projectId,
        LAYOUT_ID: ids.layoutId,
      };
      const env = { ...process.env, ...known, no_proxy: '127.0.0.1' };
      const { stdout } = await promisify(execFile)(
        'sh',
        ['-c', code.replace('out/', `${workshop.path('out')}/`)],
        { cwd: ROOT, env },
      );
      outputs.push(stdout);
    } else if (code.startsWith('subscription')) {
      const { events } = program.subscribe(code, ids);
      await eventually(() => expect(events.at(-1).status).toBe('SUCCEEDED'));
    } else collectIds(await program.data(code, ids), '', ids);
  }
  expect(outputs).toEqual(
    [/"balanceCents":\d/, /"foot.dxf","drawingId":"/, /ENTITIES/, /Wrote .*shirts.svg/].map((pattern) =>
      expect.stringMatching(pattern),
    ),
  );
  expect(await program.get('stockItem', ids.stockItemId, 'quantity')).toEqual({ quantity: 3 });
});
