import { type Allowance, DRAWING_LIMITS } from '../limits.ts';
import type { Report } from '../report.ts';
import { type Pattern, patternOf } from './line-types.ts';
import { compact, DxfRecord, isReadCode, type TagValue, type Vector } from './record.ts';
import { decodeEscapes } from './strings.ts';
import { readTags } from './tags.ts';

export interface Block {
  readonly name: string;
  readonly base: Vector;
  /** The file that it stands for, if it is an external reference. */
  readonly external?: string;
  readonly entities: DxfRecord[];
}

/** Maps are keyed by `nameKey`. */
export interface DxfDocument {
  readonly header: Map<string, DxfRecord>;
  readonly layers: Map<string, DxfRecord>;
  readonly lineTypes: Map<string, Pattern>;
  readonly blocks: Map<string, Block>;
  readonly modelSpace: Block;
  /** The ACIS data of regions that are kept apart from their entities, by the entity's handle. */
  readonly bodies: Map<string, Uint8Array>;
}

export const emptyDocument = (): DxfDocument => ({
  header: new Map(),
  layers: new Map(),
  lineTypes: new Map(),
  blocks: new Map(),
  modelSpace: { name: 'model space', base: [0, 0, 0], entities: [] },
  bodies: new Map(),
});

export const nameOf = (record: DxfRecord, code = 2): string => decodeEscapes(record.text(code) ?? '').trim();
export const nameKey = (name: string): string => name.toUpperCase();

const WANTED_SECTIONS = new Set(['HEADER', 'TABLES', 'BLOCKS', 'ENTITIES']);
const BODY_CHUNK = 310;
const BODY_OWNER = 320;

/** Sorts records into a document as they are read. */
class DocumentBuilder {
  readonly document = emptyDocument();
  section = '';
  hasAllEntities = false;
  private block?: Block;

  add(record: DxfRecord): void {
    if (record.type === 'SECTION') this.open(record);
    else if (record.type === 'ENDSEC') {
      this.hasAllEntities ||= this.section === 'ENTITIES';
      this.section = '';
      this.block = undefined;
    } else if (this.section === 'TABLES') {
      const name = nameKey(nameOf(record));
      if (record.type === 'LAYER') this.document.layers.set(name, record);
      if (record.type === 'LTYPE') this.document.lineTypes.set(name, patternOf(name, record));
    } else if (record.type === 'ACDSRECORD') this.addBody(record);
    else if (record.type === 'BLOCK') this.openBlock(record);
    else if (record.type === 'ENDBLK') this.leaveBlock();
    else if (this.block && record.type !== 'SEQEND') this.addEntity(record, this.block.entities);
  }

  private open(record: DxfRecord): void {
    this.section = nameKey(nameOf(record));
    this.leaveBlock();
    for (const variable of record.split(9)) this.document.header.set(nameKey(nameOf(variable, 9)), variable);
  }

  /** A few exporters define their blocks among the entities. */
  private leaveBlock(): void {
    this.block = this.section === 'ENTITIES' ? this.document.modelSpace : undefined;
  }

  private addBody(record: DxfRecord): void {
    if (!record.values.includes('ASM_Data')) return;
    const chunks = record.values.filter((_, at) => record.codes[at] === BODY_CHUNK);
    this.document.bodies.set(nameKey(nameOf(record, BODY_OWNER)), Buffer.from(chunks.join(''), 'hex'));
  }

  private openBlock(record: DxfRecord): void {
    const name = nameOf(record);
    const external = record.flag(70, 4 | 8) ? nameOf(record, 1) || name : undefined;
    this.block = { name, base: record.vector(10), external, entities: [] };
    this.document.blocks.set(nameKey(name), this.block);
  }

  private addEntity(record: DxfRecord, entities: DxfRecord[]): void {
    const leader = entities.at(-1);
    const follows =
      (record.type === 'VERTEX' && leader?.type === 'POLYLINE') ||
      (record.type === 'ATTRIB' && leader?.type === 'INSERT');
    (follows ? leader.followers : entities).push(record);
  }
}

function noteUnread(type: string, section: string, report: Report): void {
  if (type === 'SPATIAL_FILTER') {
    report.note('unsupported', { kind: 'clipped-block' });
  } else if (section === '' && /^(\w*LINE|ARC|CIRCLE|ELLIPSE|INSERT|M?TEXT)$/.test(type)) {
    report.note('damaged', { kind: 'outside-sections' });
  }
}

export const valueAllowance = (report: Report): Allowance =>
  report.allowance(
    DRAWING_LIMITS.values,
    'the drawing has more than # values. Save only the parts, or split the file.',
  );

export function parseDocument(bytes: Uint8Array, report: Report): DxfDocument {
  const builder = new DocumentBuilder();
  const [records, vertices] = [report.entityAllowance(), report.entityAllowance()];
  const kept = valueAllowance(report);
  const codes: number[] = [];
  const values: TagValue[] = [];
  let type = '';
  let isWanted = false;
  const endRecord = (): void => {
    if (isWanted) builder.add(new DxfRecord(type, codes.splice(0), values.splice(0), report));
  };
  readTags(
    bytes,
    (code, value) => {
      if (code === 0) {
        endRecord();
        type = String(value).trim().toUpperCase();
        noteUnread(type, builder.section, report);
        isWanted = WANTED_SECTIONS.has(builder.section) || /^(SECTION|ENDSEC|ACDSRECORD)$/.test(type);
        if (isWanted) records.spend();
        return !type.startsWith('EOF');
      }
      const isBodyCode = type === 'ACDSRECORD' && (code === BODY_CHUNK || code === BODY_OWNER);
      if (!isWanted || !(isReadCode(code) || isBodyCode)) return true;
      kept.spend();
      if (code === 10 && builder.section === 'ENTITIES') vertices.spend();
      codes.push(code);
      values.push(compact(code, value));
      return true;
    },
    report,
  );
  if (type === 'ENDSEC') endRecord();
  if (type.startsWith('EOF')) return builder.document;
  if (!builder.hasAllEntities || WANTED_SECTIONS.has(builder.section)) {
    throw report.refusal('the file is cut short: it ends before its last entity. Copy or export it again.');
  }
  report.note('truncated', {});
  return builder.document;
}
