// What a release stored must open whole in this one. Never change a fixture to make this pass.
import { checkBooks } from '@offcut/billing';
import { readDrawing } from '@offcut/formats';
import { parseJob, parseLayout, verifyLayout } from '@offcut/model';
import { describe, expect, onTestFinished, test } from 'vitest';
import { layoutOf } from '../api/testing/work.ts';
import { startBackend } from '../service/testing/backend.ts';
import { fixture, RELEASES, readBackup, rowsOf, withGroupsApart } from './testing/backups.ts';
import { restoredService } from './testing/restored.ts';

const faultsOf = ({ jobDocument, document }) =>
  verifyLayout(parseJob(jobDocument), parseLayout(document)).faults;

describe.each(RELEASES)('the database of %s', (release) => {
  const frozen = readBackup(fixture(`${release}/database.backup`)).rows;
  const { known, env, service } = restoredService(release);
  const program = () => Object.assign(service.nobody(), { apiKey: known.apiKey });

  test('has rows in every table, and keeps every value of them', async () => {
    expect(Object.keys(frozen).filter((table) => frozen[table].length === 0)).toEqual([]);
    expect(withGroupsApart(await rowsOf(env.DATABASE_URL))).toMatchObject(frozen);
  });

  test('lets its people, keys and links in, and shows what it showed then', async () => {
    const owner = service.nobody();
    expect(await owner.signIn(known.email, 'another password')).not.toBeNull();
    expect(await owner.signIn(known.email, known.password)).toBeNull();
    for (const { query, data } of known.answers) expect(await owner.data(query)).toMatchObject(data);
    expect(await program().get('organization', known.organizationId, 'balanceCents')).toEqual({
      balanceCents: known.balanceCents,
    });
    const query = 'query ($token: String!) { sharedLayout(token: $token) { document } }';
    const { sharedLayout } = await service.nobody().data(query, { token: known.shareToken });
    expect(sharedLayout.document.sheets).not.toEqual([]);
    expect(await checkBooks(service.backend.db)).toEqual([]);
  });

  test('gives back its drawings, and layouts that verify and can be cut', async () => {
    for (const { drawingId, bytes } of frozen.DrawingFile) {
      const { fileUrl } = await program().get('drawing', drawingId, 'fileUrl');
      const file = Buffer.from(await (await program().fetch(fileUrl)).arrayBuffer());
      expect(`\\\\x${file.toString('hex')}`).toBe(bytes);
    }
    for (const { id } of frozen.Layout)
      expect(faultsOf(await program().get('layout', id, 'jobDocument document'))).toEqual([]);
    const { downloadUrl } = await program().get('layout', known.layoutId, 'downloadUrl(format: DXF)');
    const cutFile = Buffer.from(await (await program().fetch(downloadUrl)).arrayBuffer());
    const copies = readDrawing(cutFile, 'cut.dxf').parts.reduce((sum, { quantity }) => sum + quantity, 0);
    expect(copies).toBe(known.copies);
  });

  test('keeps its parts when its drawings are checked for offers, and sent again', async () => {
    const parts = 'parts { id name quantity outline holes }';
    const drawings = frozen.Drawing.filter(({ kind }) => kind === 'DRAWING');
    expect(drawings).not.toEqual([]);
    for (const { id, projectId } of drawings) {
      const { name, fileUrl, error, ...before } = await program().get(
        'drawing',
        id,
        `name fileUrl error ${parts}`,
      );
      const { readingOffers } = await program().get('project', projectId, 'readingOffers { uncheckedCount }');
      const bytes = new Uint8Array(await (await program().fetch(fileUrl)).arrayBuffer());
      const { files } = await (
        await program().upload(`/api/projects/${projectId}/uploads`, { [name]: bytes })
      ).json();
      expect([readingOffers, files]).toMatchObject([{ uncheckedCount: 0 }, [{ drawingId: id }]]);
      if (!error) expect(await program().get('drawing', id, parts)).toEqual(before);
    }
  });

  test('finishes the jobs that were running or waiting, and charges each once', async () => {
    const open = frozen.Job.filter(({ finishedAt }) => finishedAt === '\\N');
    expect(new Set(open.map(({ status }) => status))).toEqual(new Set(['QUEUED', 'RUNNING']));
    const { db, close } = await startBackend({ env, worker: true });
    onTestFinished(close);
    for (const { id: jobId } of open) {
      expect(faultsOf(await layoutOf(program(), jobId))).toEqual([]);
      expect(await db.system.ledgerEntry.count({ where: { jobId, kind: 'CHARGE' } })).toBe(1);
    }
    expect(await checkBooks(db)).toEqual([]);
  });
});
