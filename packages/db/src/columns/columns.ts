import * as z from 'zod';
import { bundles, job, layout, list, partShape, rotations, stockShape } from './documents.ts';
import { quoteTerms, spellings } from './orders.ts';
import {
  dismissed,
  findings,
  listings,
  offer,
  partOrigin,
  preview,
  readOptions,
  revision,
  settings,
  strategyOptions,
  warnings,
} from './projects.ts';
import { figures, orderMaterials, origins, unstocked } from './results.ts';

export interface Column {
  /** The present form. It only checks: defaults and transforms have no effect. */
  readonly schema: z.ZodType;
  /** Brings an older form up to the present one, and returns any other value as it is. */
  readonly upgrade?: (value: unknown) => unknown;
}

/** Every JSON column of prisma/schema.prisma. */
export const COLUMNS = {
  'AuditEvent.details': { schema: z.record(z.string(), z.unknown()) },
  'Organization.quoteTerms': { schema: quoteTerms },
  'Material.spellings': { schema: spellings },
  'Project.settings': { schema: settings },
  'Project.bundles': { schema: bundles },
  'Project.unbundled': { schema: bundles },
  'Drawing.options': { schema: readOptions },
  'Drawing.warnings': { schema: warnings },
  'Drawing.findings': { schema: findings },
  'Drawing.listed': { schema: listings.nullable() },
  'Drawing.revision': { schema: revision.nullable() },
  'Drawing.dismissed': { schema: dismissed },
  'Drawing.offer': { schema: offer.nullable() },
  'DrawingFile.preview': { schema: preview.nullable() },
  'Part.shape': { schema: partShape },
  'Part.rotations': { schema: rotations },
  // Only the parts of a drawing have one, and only theirs is read.
  'Part.origin': { schema: partOrigin },
  // Likewise only stock of the kind SHAPE.
  'StockItem.shape': { schema: stockShape },
  'Job.strategyOptions': { schema: strategyOptions },
  'JobInput.document': { schema: job },
  'JobInput.start': { schema: layout.nullable() },
  'JobInput.origins': { schema: origins, upgrade: (value) => value ?? { stock: [], partsValueCents: null } },
  'JobPreview.document': { schema: layout },
  'JobGroup.refusals': { schema: list(z.object({ strategy: z.string(), reason: z.string() })) },
  'JobGroup.materials': { schema: orderMaterials },
  'JobGroup.unstocked': { schema: unstocked },
  'Layout.document': { schema: layout },
  'Layout.figures': { schema: figures.nullable() },
} satisfies Record<string, Column>;

export type ColumnName = keyof typeof COLUMNS;

/** What a column holds, once it has been read. */
export type Json<Name extends ColumnName> = z.output<(typeof COLUMNS)[Name]['schema']>;

declare const unread: unique symbol;

/** A value as it comes from the database. It can be copied to a column of the same form, and no more. */
interface Unread<Value> {
  readonly [unread]: Value;
}

declare global {
  namespace PrismaJson {
    /** A column's type in Prisma's client: a write takes the plain value, and a read needs `readJson`. */
    type Stored<Name extends ColumnName> = NonNullable<Json<Name>> | Unread<NonNullable<Json<Name>>>;
  }
}
