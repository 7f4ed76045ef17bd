// The objects of a DWG: found and checked here, and decoded by acad-ts, one at a time and only if they are wanted.
import type { CadHeader, CadTemplate, DwgHeaderHandlesCollection, DxfClass } from '@node-projects/acad-ts';
import { unscrambled } from '../dxf/acis/sat.ts';
import { DRAWING_LIMITS } from '../limits.ts';
import type { Report } from '../report.ts';
import { acad, bitsOf, hasChecksum, reading, TooLarge } from './acad.ts';
import { check, part, R2010, R2018, type Sections } from './sections.ts';

const { ObjectType } = acad;

export interface DwgObject {
  readonly handle: number;
  readonly type: number;
  /** Where it lies in its section. */
  readonly start: number;
  readonly end: number;
}

/** The library's own builder would link objects into a document, and drop those that it cannot link. */
class Catcher extends acad.DwgDocumentBuilder {
  caught?: CadTemplate;
  hasFailed = false;

  override addTemplate(template: CadTemplate): void {
    this.caught = template;
  }

  override notify(_: string, type?: number): void {
    this.hasFailed ||= type === acad.NotificationType.Error;
  }
}

/** The map comes in runs of about 2 KB, each a list of steps from one handle and offset to the next. */
function* offsetsIn(map: Buffer, release: number): Generator<[handle: number, offset: number]> {
  for (let start = 0, size = map.readUInt16BE(0); size !== 2; size = map.readUInt16BE(start)) {
    check(size > 2 && hasChecksum(map, start, start + size, 'BE'));
    const bits = bitsOf(part(map, start + 2, size - 2), release);
    for (let handle = 0, offset = 0; bits.position < size - 2; ) {
      let [byte, step] = [0x80, 0];
      // The library would cut a handle to 32 bits.
      for (let weight = 1; byte >= 0x80; weight *= 0x80) {
        byte = bits.readByte();
        step += (byte & 0x7f) * weight;
      }
      handle += step;
      offset += bits.readSignedModularChar();
      if (step > 0) yield [handle, offset];
    }
    start += size + 2;
  }
}

/** The library throws at a setting that AutoCAD would not allow, such as a dimension text of no height. */
const lenientHeader = (): CadHeader =>
  new Proxy(new acad.CadHeader(), {
    set: (header, name, value) =>
      (name !== 'insUnits' && name !== 'lineTypeScale') || Reflect.set(header, name, value),
  });

export class DwgObjects {
  readonly header = lenientHeader();
  readonly pointers: DwgHeaderHandlesCollection;
  readonly classes: ReadonlyMap<number, DxfClass>;
  /** In the order of their handles. */
  readonly all: DwgObject[] = [];
  readonly release: number;
  /** Some programs write wrong checksums for materials and the like, so these matter only if they are needed. */
  readonly damaged = new Set<number | null>();
  private readonly bytes: Buffer;
  private readonly catcher: Catcher;

  constructor(file: Buffer, release: number, sections: Sections, report: Report) {
    const version = acad.CadUtils.getVersionFromName(`AC${release}`);
    const maintenance = file[0x0b];
    const section = (name: string): Buffer => sections(`AcDb:${name}`) ?? Buffer.alloc(0);
    /** Such a section is a sentinel, a length, the data and a checksum. */
    const checked = (bytes: Buffer): Buffer => {
      const isWide = release >= R2018 || (release >= R2010 && maintenance > 3);
      check(hasChecksum(bytes, 16, (isWide ? 24 : 20) + bytes.readUInt32LE(16)));
      return bytes;
    };
    reading.codePage = `cp${acad.CadUtils.getCodePage(file.readUInt16LE(0x13))}`;
    this.release = release;
    const variables = new acad.DwgHeaderReader(
      version,
      bitsOf(checked(section('Header')), release),
      this.header,
    );
    this.pointers = variables.read(maintenance).objectPointers;
    const fileHeader = Object.assign(new acad.DwgFileHeaderAC15(version), {
      acadMaintenanceVersion: maintenance,
    });
    const classes = new acad.DwgClassesReader(
      version,
      bitsOf(checked(section('Classes')), release),
      fileHeader,
    ).read();
    this.classes = new Map([...classes].map((own) => [own.classNumber, own]));
    const settings = Object.assign(new acad.DwgReaderConfiguration(), { failsafe: false });
    this.catcher = new Catcher(version, new acad.CadDocument(version, false), settings);
    this.bytes = section('AcDbObjects');

    const count = report.allowance(
      2 * DRAWING_LIMITS.entities,
      'the drawing has more than # objects. Save only the parts with WBLOCK, or split the file.',
    );
    let total = 0;
    for (const [handle, start] of offsetsIn(section('Handles'), release)) {
      count.spend();
      const object = this.objectAt(handle, start);
      // Objects that overlap could multiply the work.
      total += object.end - start;
      check(total <= this.bytes.length);
      this.all.push(object);
    }
  }

  private objectAt(handle: number, start: number): DwgObject {
    const bits = bitsOf(this.bytes, this.release);
    bits.position = start;
    const size = bits.readModularShort();
    if (this.release >= R2010) bits.readModularChar();
    const end = bits.position + size;
    if (!(size > 0 && hasChecksum(this.bytes, start, end))) this.damaged.add(handle);
    return { handle, type: bits.readObjectType(), start, end };
  }

  /** Refuses the file if this object is damaged. */
  need(handle: number | null): void {
    check(!this.damaged.has(handle));
  }

  /** Undefined if the library fails on it. As a `DUMMY`, an entity gives only its layer, colour and owner. */
  decode({ handle, start, end }: DwgObject, type: number): CadTemplate | undefined {
    this.need(handle);
    const { catcher } = this;
    const classes = new acad.DxfClassCollection();
    const own = type > ObjectType.ACAD_PROXY_OBJECT && this.classes.get(type);
    if (own) classes.add(own);
    Object.assign(catcher, {
      caught: undefined,
      hasFailed: false,
      modelSpaceEntities: [],
      paperSpaceEntities: [],
    });
    try {
      const bits = bitsOf(this.bytes.subarray(start, end), this.release, type);
      new acad.DwgObjectReader(
        catcher.version,
        catcher,
        bits,
        [handle],
        new Map([[handle, 0]]),
        classes,
      ).read();
    } catch {
      catcher.hasFailed = true;
    }
    if (reading.valuesLeft < 0) throw new TooLarge();
    return catcher.hasFailed ? undefined : catcher.caught;
  }

  /**
   * The ACIS data that follow what was just decoded as a `DUMMY`. The library would go on to the body's wireframe,
   * and put that in their place.
   */
  bodyData(): Uint8Array | undefined {
    const { bits } = reading;
    try {
      const isEmpty = !bits || bits.readBit();
      if (isEmpty) return undefined;
      bits.readBit();
      const isBinary = bits.readBitShort() === 2;
      if (isBinary) return bits.readBytes(bits.stream.length - bits.position);
      const chunks: Uint8Array[] = [];
      for (let size = bits.readBitLong(); size !== 0; size = bits.readBitLong())
        chunks.push(bits.readBytes(size));
      return unscrambled(Buffer.concat(chunks));
    } catch {
      // A body without data is reported where it is drawn.
      return undefined;
    }
  }
}
