// From the objects of a DWG to the document that the DXF reader makes, so that one walker draws both.
import type { CadTemplate } from '@node-projects/acad-ts';
import { BODY_TYPES } from '../dxf/acis/bodies.ts';
import { type DxfDocument, emptyDocument, nameKey, valueAllowance } from '../dxf/document.ts';
import { DxfRecord, UNDECODED } from '../dxf/record.ts';
import type { Report } from '../report.ts';
import { acad } from './acad.ts';
import { shapeTags } from './entity-tags.ts';
import { type EntityKind, entityKind } from './kinds.ts';
import type { DwgObject, DwgObjects } from './objects.ts';
import { check } from './sections.ts';
import { DwgTables, type MakeRecord } from './tables.ts';

/** What a block, polyline or insert owns. R2000 gives the ends of a chain, and later releases a list. */
interface Members {
  readonly first?: number | null;
  readonly last?: number | null;
  readonly listed: ReadonlySet<number>;
}

interface Entry {
  record: DxfRecord;
  readonly owner: number | null;
  /** In R2000's chain. */
  readonly next: number;
  readonly members?: Members;
}

export interface Converted {
  readonly document: DxfDocument;
  /** The types of entities of which not even the owner could be read. */
  readonly lost: string[];
  /** The handles of the entities that are ACIS bodies. */
  readonly bodies: Set<number>;
}

/** An entity's mode is 0 if it names its owner, or else 1 for paper space and 2 for model space. */
const IN_PAPER_SPACE = 1;

export const handleKey = (handle: number): string => nameKey(handle.toString(16));

function membersOf(template: CadTemplate): Members | undefined {
  if (template instanceof acad.CadBlockRecordTemplate)
    return {
      first: template.firstEntityHandle,
      last: template.lastEntityHandle,
      listed: template.ownedObjectsHandlers,
    };
  if (template instanceof acad.CadPolyLineTemplate)
    return {
      first: template.firstVertexHandle,
      last: template.lastVertexHandle,
      listed: template.ownedObjectsHandlers,
    };
  if (template instanceof acad.CadInsertTemplate && template.hasAtts)
    return {
      first: template.firstAttributeHandle,
      last: template.endAttributeHandle,
      listed: template.ownedObjectsHandlers,
    };
  return undefined;
}

class Converter implements Converted {
  readonly document = emptyDocument();
  readonly lost: string[] = [];
  readonly bodies = new Set<number>();
  /** Those that have no place yet. */
  private readonly entries = new Map<number, Entry>();
  private readonly failed = new Set<number>();
  private readonly objects: DwgObjects;
  private readonly record: MakeRecord;
  private readonly tables: DwgTables;

  constructor(objects: DwgObjects, report: Report) {
    const values = valueAllowance(report);
    this.objects = objects;
    this.record = (type, tags) => {
      values.spend(tags.length / 2);
      const codes = tags.filter((_, at) => at % 2 === 0).map(Number);
      return new DxfRecord(
        type,
        codes,
        tags.filter((_, at) => at % 2 === 1),
        report,
      );
    };
    this.tables = new DwgTables(objects, this.document, this.record);
  }

  add(object: DwgObject, { name, decodeAs }: EntityKind): void {
    const { objects, tables } = this;
    const whole = decodeAs === undefined ? undefined : objects.decode(object, decodeAs);
    const template = whole ?? objects.decode(object, acad.ObjectType.DUMMY);
    const hasFailed = decodeAs !== undefined && !whole;
    if (hasFailed || !template) this.failed.add(object.handle);
    if (!(template instanceof acad.CadEntityTemplate)) {
      this.lost.push(name);
      return;
    }
    if (BODY_TYPES.test(name)) {
      const data = objects.bodyData();
      if (data) this.document.bodies.set(handleKey(object.handle), data);
      this.bodies.add(object.handle);
    }
    const own = hasFailed ? [UNDECODED, 1] : shapeTags(template);
    const space = [template.ownerHandle, objects.pointers.paper_space, objects.pointers.model_space];
    const owner = space[template.entityMode] ?? null;
    const tags = [
      5,
      handleKey(object.handle),
      ...tables.commonTags(template),
      ...(template.entityMode === IN_PAPER_SPACE ? [67, 1] : []),
    ];
    this.entries.set(object.handle, {
      record: this.record(name, [...tags, ...own, ...tables.offcutTags(template)]),
      owner,
      next: template.nextEntity ?? object.handle + 1,
      members: membersOf(template),
    });
  }

  /** Takes the members out of `entries`, so that none has two places. A listed one that is absent was erased. */
  private take({ first, last, listed }: Members): { taken: Entry[]; isWhole: boolean } {
    const taken: Entry[] = [];
    let isWhole = true;
    const takeOne = (handle: number): Entry | undefined => {
      this.objects.need(handle);
      const entry = this.entries.get(handle);
      this.entries.delete(handle);
      if (entry) taken.push(entry);
      isWhole &&= !this.failed.has(handle);
      return entry;
    };
    for (const handle of listed) takeOne(handle);
    if (listed.size > 0 && taken.length === 0) isWhole = false;
    for (let handle = first; handle; ) {
      const entry = takeOne(handle);
      isWhole &&= entry !== undefined && (handle === last || entry.next !== 0);
      handle = handle === last ? undefined : entry?.next;
    }
    return { taken, isWhole };
  }

  /** Gives vertices to their polylines, attributes to their inserts, and all else to its block. */
  link(): void {
    for (const entry of this.entries.values()) {
      if (!entry.members) continue;
      const { taken, isWhole } = this.take(entry.members);
      const { type, codes, values } = entry.record;
      if (!isWhole && type === 'POLYLINE')
        entry.record = this.record(type, [UNDECODED, 1, ...codes.flatMap((code, at) => [code, values[at]])]);
      for (const { record } of taken) entry.record.followers.push(record);
    }
    const { model_space, paper_space } = this.objects.pointers;
    const { blocks } = this.tables;
    check(blocks.has(model_space ?? 0));
    const entitiesOf = (handle: number | null): DxfRecord[] | undefined =>
      handle === model_space || handle === paper_space
        ? this.document.modelSpace.entities
        : blocks.get(handle ?? 0)?.block.entities;
    for (const [handle, { template }] of blocks) {
      for (const { record } of this.take(membersOf(template) ?? { listed: new Set() }).taken)
        entitiesOf(handle)?.push(record);
    }
    // Each entity also names its owner, which saves it if a chain is broken.
    for (const { owner, record } of this.entries.values()) {
      const entities = entitiesOf(owner);
      if (entities) entities.push(record);
      // Some applications' settings are classed as entities, and are in no block.
      else if (record.has(10) && !/^(VERTEX|ATTRIB)$/.test(record.type)) this.lost.push(record.type);
    }
  }
}

export function convert(objects: DwgObjects, report: Report): Converted {
  const converter = new Converter(objects, report);
  const records = report.entityAllowance();
  const kinds = new Map<number, EntityKind | undefined>();
  for (const object of objects.all) {
    if (!kinds.has(object.type)) kinds.set(object.type, entityKind(object.type, objects.classes));
    const kind = kinds.get(object.type);
    if (!kind) continue;
    records.spend();
    converter.add(object, kind);
  }
  converter.link();
  const { document, lost, bodies } = converter;
  return { document, lost, bodies };
}
