import type { Prisma } from './generated/client.ts';

/** Plain data for a JSON column. Prisma's own type refuses interfaces and read-only arrays. */
export const asJson = (value: object): Prisma.InputJsonValue => value as Prisma.InputJsonValue;
