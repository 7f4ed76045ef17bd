import type { Tools } from '../tools.ts';

/** Searches that find nothing, so that a plan shows what strips and integer programming do alone. */
export const idleTools: Tools = {
  threads: 2,
  topUp: async (sheet) => sheet,
  nest: async () => [],
};
