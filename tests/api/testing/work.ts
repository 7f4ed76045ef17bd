import { readFileSync } from 'node:fs';
import { zipSync } from 'fflate';
import { expect } from 'vitest';
import { eventually } from '../../service/testing/processes.ts';
import type { Caller } from './caller.ts';

export { eventually };

export const example = (path: string): Buffer =>
  readFileSync(new URL(`../../../examples/${path}`, import.meta.url));

export const rectangle = (length: number, width: number, x = 0, y = 0) => [
  [x, y],
  [x + length, y],
  [x + length, y + width],
  [x, y + width],
];

export const SMALL_JOB = {
  parts: [{ id: 'tile', quantity: 3, outline: rectangle(100, 60) }],
  stock: [{ id: 'plate', kind: 'sheet', length: 600, width: 300, cost: 12.34 }],
  spacing: 2,
};

export const svg = (body: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="400mm" height="200mm" viewBox="0 0 400 200" fill="none" stroke="black">${body}</svg>`;

export const zip = (files: Record<string, string>): Buffer =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, Buffer.from(text)]))),
  );

/** A DXF of lines that declares no unit. Each chain is a layer's name and its points. */
export function dxf(...chains: [string, number[][]][]): string {
  const lines = chains.flatMap(([layer, points]) =>
    points
      .slice(1)
      .map(
        ([x, y], index) =>
          `0\nLINE\n8\n${layer}\n10\n${points[index][0]}\n20\n${points[index][1]}\n11\n${x}\n21\n${y}\n`,
      ),
  );
  return `0\nSECTION\n2\nENTITIES\n${lines.join('')}0\nENDSEC\n0\nEOF\n`;
}

export const closed = (points: number[][]): number[][] => [...points, points[0]];

export async function newProject(caller: Caller, name = 'Brackets'): Promise<string> {
  return (await caller.do('projectCreate', { organizationId: caller.organizationId, name }, 'project { id }'))
    .project.id;
}

/** Waits for a job to succeed, and returns its layout. */
export function layoutOf(caller: Caller, jobId: string, selection = 'id document jobDocument') {
  return eventually(async () => {
    const job = await caller.get('job', jobId, `status error layout { ${selection} }`);
    expect(job).toMatchObject({ status: 'SUCCEEDED' });
    return job.layout;
  });
}

export async function nest(caller: Caller, input: object, selection?: string) {
  const { job } = await caller.do('jobSubmit', { seconds: 1, ...input }, 'job { id }');
  return { jobId: job.id, ...(await layoutOf(caller, job.id, selection)) };
}
