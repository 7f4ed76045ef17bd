import type { Owned } from '@offcut/cam';
import { partOf, type Style } from '@offcut/model';
import { APPLICATION, type PathWork, WORK_APPLICATION, workTag } from '../../encoding/work-tag.ts';
import { type CutFile, LABEL_LAYER, SHEET_LAYER } from '../sheets/arrange.ts';
import { colorOf, INK_INDEX, layerOf, type Role } from '../sheets/looks.ts';
import { stylesOf } from '../sheets/restyle.ts';
import { CodePage } from './code-page.ts';
import { type DxfColor, dxfColor } from './color-index.ts';
import type { Dress } from './entities.ts';
import { Layers } from './layers.ts';
import { LineTypes } from './line-types.ts';
import { tag, tags } from './tags.ts';

const GREY_INDEX = 8;
const GREEN_INDEX = 3;
/** One string of extended data holds this many bytes. */
const LONGEST_STRING = 255;

/** The layers, colours, line types and extended data of a file's entities. */
export class Wardrobe {
  readonly page: CodePage;
  readonly layers: Layers;
  readonly lineTypes: LineTypes;
  readonly applications = new Set([APPLICATION]);
  readonly sheet: Dress;
  readonly label: Dress;
  private readonly nearest = new Map<string, DxfColor>();
  private readonly idTags = new Map<string, string>();

  constructor(
    { job, views }: CutFile,
    private readonly isModern: boolean,
  ) {
    const ids = new Set(views.flatMap(({ sheet }) => sheet.placements.map(({ part }) => part)));
    const layerColors = new Map<string, number>();
    for (const [style, { role }] of stylesOf([...ids].map((id) => partOf(job, id)))) {
      if (!layerColors.has(layerOf(style, role)))
        layerColors.set(layerOf(style, role), this.color(style, role).index);
    }
    const texts = [...ids].flatMap((id) => [
      id,
      ...(partOf(job, id).source?.texts ?? []).map(({ text }) => text),
    ]);
    this.page = new CodePage([...layerColors.keys()], [...texts, ...views.map(({ stock }) => stock.id)]);
    this.layers = new Layers(this.page, isModern);
    this.lineTypes = new LineTypes(isModern);
    this.layers.add('0', layerColors.get('0') ?? INK_INDEX);
    this.sheet = this.plain(SHEET_LAYER, GREY_INDEX);
    this.label = this.plain(LABEL_LAYER, GREEN_INDEX);
    layerColors.delete('0');
    this.layers.addSources(layerColors);
    for (const id of ids) this.idTags.set(id, this.strings(id));
  }

  /** `firstCopy` is the running number of the sheet's first placement. */
  part(role: Role, owned: Owned & PathWork, firstCopy: number): Dress {
    const copy = tag(1071, firstCopy + owned.placement) + this.idTags.get(owned.part);
    const work = workTag(owned);
    if (work) this.applications.add(WORK_APPLICATION);
    return {
      layerAndColor: (style) => this.layerAndColor(style, role) + this.lineTypes.tagsFor(style),
      ownTags: (style) => this.commands(style, role),
      extendedData:
        tag(1001, APPLICATION) + tag(1000, role) + copy + (work && tags(1001, WORK_APPLICATION, 1000, work)),
    };
  }

  private plain(name: string, colorIndex: number): Dress {
    const layer = tag(8, this.layers.add(name, colorIndex).name);
    return { layerAndColor: () => layer, extendedData: '' };
  }

  /** dxf2gcode takes an entity's first layer name, and CAD programs pass over a group that is an application's own. */
  private commands(style: Style, role: Role): string {
    const { commands } = this.layers.of(layerOf(style, role));
    return commands ? tags(102, `{${APPLICATION}`, 8, commands, 102, '}') : '';
  }

  private layerAndColor(style: Style, role: Role): string {
    const layer = this.layers.of(layerOf(style, role));
    const { index, rgb } = this.color(style, role);
    if (rgb !== undefined && this.isModern) return tag(8, layer.name) + tag(62, index) + tag(420, rgb);
    return tag(8, layer.name) + (index === layer.colorIndex ? '' : tag(62, index));
  }

  private color(style: Style, role: Role): DxfColor {
    if (style.colorIndex !== undefined) return { index: style.colorIndex };
    const color = colorOf(style, role);
    const found = this.nearest.get(color) ?? dxfColor(color);
    this.nearest.set(color, found);
    return found;
  }

  /** A long text runs on in further strings. */
  private strings(text: string): string {
    const whole = this.page.encode(text);
    if (whole.length <= LONGEST_STRING) return tag(1000, whole);
    const characters = [...text];
    const half = characters.length >> 1;
    return this.strings(characters.slice(0, half).join('')) + this.strings(characters.slice(half).join(''));
  }
}
