// The form of what a project keeps about its settings, its drawings and its parts.
import * as z from 'zod';
import { bundles, list, operation, rotations, shape } from './documents.ts';

const number = z.number();
const text = z.string();
const flag = z.boolean();

export const strategyOptions = z.record(text, z.union([text, number, flag]));

/** Only what has been set. An empty `strategy` is the solver's own choice. */
export const settings = z
  .object({
    spacing: number,
    margin: number,
    fill: flag,
    seconds: number,
    fanOut: number,
    seed: number,
    strategy: text,
    strategyOptions,
    polish: flag,
  })
  .partial();

const unit = z.enum(['mm', 'cm', 'm', 'in', 'ft', 'yd', 'pt', 'px']);
const role = z.enum(['cut', 'mark', 'ignore']);
const use = z.enum([...role.options, ...operation.options]);
const trait = z.enum(['layer', 'color', 'lineType']);
/** A drawing that is refused may have coordinates without a value, which JSON holds as null. */
const line = list(list(number.nullable()));

/** What a choice can set. `read` has the answers by their doubts. */
const choosable = z.object({ read: z.record(text, text), dpi: number, pages: list(number) }).partial();

/** An `optional` one is a copy of an organization's rule. */
const roleRule = z.object({
  by: trait,
  name: text,
  role: use,
  depth: number.optional(),
  optional: flag.optional(),
});

/** What the user has set. `unit` is in place of the file's own. */
export const readOptions = choosable
  .extend({
    unit,
    gap: number,
    pocketDepth: number,
    dropBorder: flag,
    sizes: list(text),
    roles: list(roleRule),
    /** As release 0.1.0 kept roles: once one was changed, every layer has its own. */
    layerRoles: list(z.object({ name: text, role })),
    /** A layer that a revision adds is not cut until it is given that role. */
    holdsNewLayers: flag,
    /** These two are a parts list's. By a header, what it means in this list, whatever the organization remembers. */
    columns: z.record(text, text),
    isPasted: flag,
  })
  .partial();

/** Those of release 0.1.0 have no `parameters`. */
const warning = z.object({
  code: text,
  message: text,
  parameters: z.record(text, z.unknown()).optional(),
  at: line.optional(),
  choices: list(z.object({ label: text, flags: list(text), options: choosable })).optional(),
});

export const warnings = list(warning);

export const dismissed = list(text);

/** Whether the reader of that `version` gives something else that is worth a look, and whether that was declined. */
export const offer = z.object({ version: number, differs: flag, isDeclined: flag.optional() });

/** In a preview, `uses` has one for each line. In the findings it has each that occurs, once. */
const layer = z.object({
  name: text,
  color: text.optional(),
  role,
  operation: operation.optional(),
  depth: number.optional(),
  count: number,
  uses: list(use).optional(),
});

const label = z.object({
  text,
  at: list(number),
  height: number,
  rotation: number,
  anchor: z.enum(['start', 'middle', 'end']).optional(),
  mirrored: flag.optional(),
});

export const preview = list(layer.extend({ lines: list(line), texts: list(label).optional() }));

/**
 * The pieces of a job's `bundles` name parts by their rows' ids. `refusal` is the row's `error` as data, and `missing`
 * what a parts list asks of drawings that the project lacks.
 */
export const findings = z
  .object({
    unit: text,
    unitBasis: z.enum(['declared', 'given', 'assumed']),
    format: text,
    layers: list(layer),
    pens: list(layer.extend({ by: trait.exclude(['layer']) })),
    bundles,
    refusal: warning,
    missing: list(z.object({ name: text, quantity: number })),
    /** The drawings whose quantities a list has set. Unless `isCurrent`, that was an earlier revision of it. */
    applied: z.object({ paths: list(text), hasSizes: flag.optional(), isCurrent: flag }),
    /** The headers of a list's columns that have no meaning. */
    unknownColumns: list(text),
  })
  .partial();

const rules = z.object({ rotations, mirror: flag, priority: number, filler: flag });

/** What makes a part a line of an order. */
const orderLine = z
  .object({
    materialId: text.nullable(),
    customer: text.nullable(),
    orderNumber: text.nullable(),
    due: text.nullable(),
    ignoresGrain: flag,
  })
  .partial();

/** A row of a parts list. Its `line` has only what the row fills in. */
const listing = z.object({
  quantity: number,
  name: text.optional(),
  unit: unit.optional(),
  rules: rules.partial(),
  line: orderLine.optional(),
  /** As the row spells it. */
  material: z.object({ name: text, thickness: number.optional(), finish: text.optional() }).optional(),
  /** The name of its list. */
  list: text.optional(),
  isPasted: flag.optional(),
  /** Another list was applied to the drawing, and says nothing new of this row. */
  isCarried: flag.optional(),
});

/** The lists' rows for one drawing. Rows that differ in more than their quantity each give parts of their own. */
export const listings = list(listing);

const values = rules.extend({
  ...{ name: text, quantity: number, tilt: number, minQuality: number.nullable() },
  ...orderLine.shape,
});

/** What a shape is known by, wherever it lies. Areas are in mm², and the centre is in shares of the box. */
const traits = z.object({
  digest: text,
  length: number,
  width: number,
  area: number,
  perimeter: number,
  holes: number,
  holeArea: number,
  centre: list(number),
});

export const partOrigin = z.object({
  /** Which of the parts list's rows for its drawing. */
  row: number,
  /** That row, by which a revised list finds the part again. */
  listing: listing.optional(),
  /** It was ordered again by hand. It follows its drawing's shape, and no list. */
  isRepeat: flag.optional(),
  id: text,
  /** Its proportions. Nothing here reads them, but exports have had them since release 0.1.0. */
  likeness: text,
  /** That release kept neither these nor `drawn`. */
  traits: traits.optional(),
  /** A hash of the file that it was last read from. */
  content: text.optional(),
  /** What the file gave, and `given` what a parts list made of that. */
  drawn: values.optional(),
  given: values,
  /** Set while the part is out of its drawing, and says whether the user had deleted it before that, and whether it went with its whole file. */
  away: z.object({ wasRemoved: flag, withFile: flag.optional() }).optional(),
});

/** A part on one side of a revision. Only the first few have a `shape`, for a picture, and `operations`. */
const state = z.object({
  quantity: number,
  length: number,
  width: number,
  shape: shape.optional(),
  operations: list(z.object({ operation, depth: number.optional(), count: number })).optional(),
});

const change = z.object({
  partId: text,
  name: text,
  /** Absent for a part that was added, as `after` is for one that was removed. */
  before: state.optional(),
  after: state.optional(),
  /** The earlier parts that it could continue, where that is unclear. */
  couldBe: list(text).optional(),
  /** The shape that it had been given by hand, which the file's has replaced. */
  handShape: shape.optional(),
});

/** With `isReread`, the file is the same, and only the way that it is read has changed. */
export const revision = z.object({ at: text, changes: list(change), warnings, isReread: flag.optional() });
