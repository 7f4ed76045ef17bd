import anyAscii from 'any-ascii';
import type { CodePage } from './code-page.ts';

export interface Layer {
  /** Legal, unique and encoded. */
  readonly name: string;
  /** The name before it was encoded. */
  readonly shown: string;
  readonly colorIndex: number;
  /** The source's name, encoded, if it holds commands for dxf2gcode. */
  readonly commands?: string;
}

/** dxf2gcode takes depths and feeds from such a name. It needs the colons, and AutoCAD forbids them. */
const FOR_DXF2GCODE = /^(MILL|DRILL|BREAKS|IGNORE):/;

/** Gives each source layer a legal name. Layers that differ in the source differ in the file. */
export class Layers {
  private readonly bySource = new Map<string, Layer>();
  /** DXF compares names without regard to case. */
  private readonly taken = new Set<string>();
  readonly all: Layer[] = [];

  constructor(
    private readonly page: CodePage,
    private readonly isModern: boolean,
  ) {}

  /** A new layer, under this name or the nearest that is legal and free. */
  add(wish: string, colorIndex: number): Layer {
    const base = this.legal(wish);
    let name = base;
    for (let number = 2; this.taken.has(name.toUpperCase()); number++) {
      name = `${base.slice(0, this.longest - `_${number}`.length)}_${number}`;
    }
    this.taken.add(name.toUpperCase());
    const layer = { name: this.page.encode(name), shown: name, colorIndex };
    this.all.push(layer);
    return layer;
  }

  /** Names that are legal as they stand go first, so that a repaired name never takes one of them. */
  addSources(colors: ReadonlyMap<string, number>): void {
    const isRepaired = (name: string): number => Number(this.legal(name) !== name);
    for (const [name, color] of [...colors].sort(([a], [b]) => isRepaired(a) - isRepaired(b))) {
      const commands = this.isModern && FOR_DXF2GCODE.test(name) && this.page.encode(name);
      this.bySource.set(name, { ...this.add(name, color), ...(commands && { commands }) });
    }
  }

  /** Each source layer that had to change its name, with what it became. */
  renamed(): [from: string, to: Layer][] {
    return [...this.bySource].filter(([source, { shown }]) => source !== shown);
  }

  of(source: string): Layer {
    return this.bySource.get(source) ?? this.all[0];
  }

  private get longest(): number {
    return this.isModern ? 255 : 31;
  }

  /** An escape holds a backslash, which a layer's name may not, so what the page lacks is spelled in ASCII. */
  private legal(name: string): string {
    const spelled = [...name.normalize('NFC')].map((letter) =>
      this.page.holds(letter) ? letter : anyAscii(letter),
    );
    const illegal = this.isModern ? /[<>/\\":;?*|,=`^\p{C}\p{Zl}\p{Zp}]/gu : /[^\p{L}0-9$_-]/gu;
    return spelled.join('').trim().replace(illegal, '_').slice(0, this.longest).trim() || '_';
  }
}
