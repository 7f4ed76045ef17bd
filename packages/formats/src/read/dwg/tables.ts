// The header, layers, line types and blocks of a DWG, which its entities name by their handles.

import type { CadBlockRecordTemplate, CadEntityTemplate, CadTemplate } from '@node-projects/acad-ts';
import { APPLICATION } from '../../encoding/work-tag.ts';
import { type Block, type DxfDocument, nameKey, nameOf } from '../dxf/document.ts';
import { patternOf } from '../dxf/line-types.ts';
import type { DxfRecord } from '../dxf/record.ts';
import { decodeEscapes } from '../dxf/strings.ts';
import { acad } from './acad.ts';
import { colorTags, extendedTags, type Tags } from './entity-tags.ts';
import type { DwgObjects } from './objects.ts';
import { check } from './sections.ts';

const { ObjectType } = acad;

export type MakeRecord = (type: string, tags: Tags) => DxfRecord;

const BUILT_IN_LINE_TYPES = ['BYLAYER', 'BYBLOCK', 'CONTINUOUS'];

export class DwgTables {
  /** By their handles, each with the list of its entities. */
  readonly blocks = new Map<number, { readonly block: Block; readonly template: CadBlockRecordTemplate }>();
  private readonly objects: DwgObjects;
  private readonly names = new Map<number | null, string>();
  private readonly colors = new Map<number | null, Tags>();

  /** Fills in the document's tables. Without a layer or block all would be misread, so one that fails is damage. */
  constructor(objects: DwgObjects, document: DxfDocument, record: MakeRecord) {
    this.objects = objects;
    const decoded = function* (type: number): Generator<[number, CadTemplate | undefined]> {
      for (const object of objects.all)
        if (object.type === type && !objects.damaged.has(object.handle))
          yield [object.handle, objects.decode(object, type)];
    };
    const { insUnits, lineTypeScale } = objects.header;
    document.header.set('$INSUNITS', record('SECTION', [70, insUnits]));
    document.header.set('$LTSCALE', record('SECTION', [40, lineTypeScale]));
    for (const type of [ObjectType.APPID, ObjectType.BLOCK]) {
      for (const [handle, template] of decoded(type)) this.names.set(handle, nameIn(template));
    }
    for (const { classNumber, dxfName } of objects.classes.values()) {
      for (const [handle, template] of dxfName === 'DBCOLOR' ? decoded(classNumber) : []) {
        if (template?.cadObject instanceof acad.BookColor)
          this.colors.set(handle, colorTags(template.cadObject.color));
      }
    }
    for (const [handle, template] of decoded(ObjectType.LTYPE)) {
      check(template instanceof acad.CadLineTypeTemplate);
      const name = nameKey(nameIn(template));
      const lengths = template.segmentTemplates.flatMap(({ segment }) => [49, segment.length]);
      this.names.set(handle, name);
      document.lineTypes.set(name, patternOf(name, record('LTYPE', lengths)));
    }
    for (const [handle, template] of decoded(ObjectType.LAYER)) {
      check(template instanceof acad.CadLayerTemplate && template.cadObject instanceof acad.Layer);
      const { name, flags, isOn, color } = template.cadObject;
      const index = (color.isTrueColor ? 7 : color.index) * (isOn ? 1 : -1);
      const lineType = this.nameAt(template.lineTypeHandle) ?? '';
      const layer = record('LAYER', [2, name, 70, flags, 6, lineType, 62, index, ...colorTags(color)]);
      this.names.set(handle, name);
      document.layers.set(nameKey(nameOf(layer)), layer);
    }
    for (const [handle, template] of decoded(ObjectType.BLOCK_HEADER)) {
      check(
        template instanceof acad.CadBlockRecordTemplate && template.cadObject instanceof acad.BlockRecord,
      );
      const { flags, basePoint, xRefPath } = template.cadObject.blockEntity;
      const given = decodeEscapes(this.nameAt(template.beginBlockHandle) ?? '').trim() || '*U';
      // Anonymous blocks get their numbers only when a drawing is opened.
      const name = given.startsWith('*') || document.blocks.has(nameKey(given)) ? `${given}${handle}` : given;
      const isExternal = flags & (acad.BlockTypeFlags.XRef | acad.BlockTypeFlags.XRefOverlay);
      const block: Block = {
        name,
        base: [basePoint.x, basePoint.y, basePoint.z],
        external: isExternal ? xRefPath || name : undefined,
        entities: [],
      };
      this.names.set(handle, name);
      this.blocks.set(handle, { block, template });
      document.blocks.set(nameKey(name), block);
    }
  }

  private nameAt(handle: number | null): string | undefined {
    this.objects.need(handle);
    return this.names.get(handle);
  }

  /** An entity's layer, colour, line type and visibility, and an insert's block. Defaults are left out. */
  commonTags(template: CadEntityTemplate): Tags {
    const entity = template.cadObject;
    check(entity instanceof acad.Entity);
    this.objects.need(template.colorHandle);
    const lineType =
      BUILT_IN_LINE_TYPES[template.ltypeFlags ?? 0] ?? this.nameAt(template.lineTypeHandle) ?? '';
    return [
      ...[8, this.nameAt(template.layerHandle) ?? '0'],
      ...(this.colors.get(template.colorHandle) ?? (entity.color.isByLayer ? [] : colorTags(entity.color))),
      ...(lineType === 'BYLAYER' ? [] : [6, lineType]),
      ...(entity.lineTypeScale === 1 ? [] : [48, entity.lineTypeScale]),
      ...(entity.isInvisible ? [60, 1] : []),
      ...(template instanceof acad.CadInsertTemplate
        ? [2, this.nameAt(template.blockHeaderHandle) ?? '']
        : []),
    ];
  }

  /** What Offcut's own export says of the entity, which lasts when a CAD program saves the file as DWG. */
  offcutTags({ eDataTemplate }: CadEntityTemplate): Tags {
    return [...eDataTemplate].flatMap(([handle, records]) => {
      const application = this.nameAt(handle) ?? '';
      return application.startsWith(APPLICATION) ? extendedTags(application, records) : [];
    });
  }
}

const nameIn = (template?: CadTemplate): string =>
  (template?.cadObject as { name?: string } | undefined)?.name ?? '';
