import { parseJob } from '@offcut/model';
import { expect, it } from 'vitest';
import { Random } from '../../run/random.ts';
import { plate } from '../../testing/jobs.ts';
import { contextOf } from '../kernel/testing/context.ts';
import { World } from '../kernel/world.ts';
import { cross } from './cross.ts';

it.each([1, 2, 3, 4])(
  'takes one end from each parent, and keeps the count of every part, seed %d',
  (seed) => {
    const parts = ['a', 'b'].map((id) => ({ id, quantity: 6, outline: plate(10, 10), rotations: [0] }));
    const job = parseJob({ version: 1, parts, stock: [{ id: 'roll', kind: 'roll', width: 50 }] });
    const row = (y: number) => ({
      stock: 'roll',
      repeat: 1,
      placements: [...'abababababab'].map((part, at) => ({
        part,
        x: 10 * at,
        y,
        rotation: 0,
        mirrored: false,
      })),
    });
    const world = new World(contextOf(job, new Random(seed)), [row(0)]);
    expect(cross(world, row(30))).toBe(true);
    const child = world.plan()[0].placements.toSorted((a, b) => a.x - b.x);
    expect(child.map(({ part }) => part).join('')).toBe('abababababab');
    expect(child.map(({ y }) => (y > 15 ? 'M' : 'o')).join('')).toMatch(/^(o{3,}M{3,}|M{3,}o{3,})$/);
  },
);
