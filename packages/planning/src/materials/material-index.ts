import { addTo } from '@offcut/model';
import type { Material, MaterialName } from './material.ts';
import { areNear, canonical, finishedNames, isSameThickness } from './names.ts';

interface Spelling<Known> extends MaterialName {
  readonly material: Known;
}

/** A shop's materials, found by any of their names. */
export class MaterialIndex<Known extends Material = Material> {
  private readonly byName = new Map<string, Spelling<Known>[]>();

  constructor(materials: Iterable<Known> = []) {
    const all = [...materials];
    // A material's own name goes before another's spelling.
    for (const material of all) this.file(material, [material]);
    for (const material of all) this.file(material, material.spellings ?? []);
  }

  private file(material: Known, names: readonly MaterialName[]): void {
    for (const { name, thickness = material.thickness } of names) {
      const spelling = { ...canonical({ name, thickness }), material };
      addTo(this.byName, spelling.name, spelling);
    }
  }

  add(material: Known): Known {
    this.file(material, [material, ...(material.spellings ?? [])]);
    return material;
  }

  /** The material of that name and thickness. */
  find(asked: MaterialName): Known | undefined {
    const { name, thickness } = canonical(asked);
    return this.byName.get(name)?.find((each) => isSameThickness(each.thickness, thickness))?.material;
  }

  /** For a name without a thickness: its material, if the shop has it in only one. */
  findOnly(asked: MaterialName): Known | undefined {
    const { name, thickness } = canonical(asked);
    const [first, ...others] = (thickness === undefined && this.byName.get(name)) || [];
    return others.every(({ material }) => material === first.material) ? first?.material : undefined;
  }

  /** The name to go by, which has the finish in it only if the shop keeps its stock of that material by finish. */
  resolve(asked: MaterialName): MaterialName {
    const { finish, ...plain } = asked;
    if (!finish) return plain;
    const finished = finishedNames(asked);
    const known = [...finished, plain].find((each) => this.find(each) ?? this.findOnly(each));
    if (known) return known;
    const wanted = canonical(plain);
    const hasFinishes = [...this.byName].some(
      ([name, all]) => name.startsWith(`${wanted.name} `) && all.some((each) => areNear(wanted, each)),
    );
    return hasFinishes ? finished[0] : plain;
  }

  /** The other materials that may have been meant. Whether one was is for the user to say. */
  near(asked: MaterialName): Known[] {
    const [wanted, itself] = [canonical(asked), this.find(asked)];
    const near = [...this.byName.values()].flat().filter((each) => areNear(wanted, each));
    return [...new Set(near.map(({ material }) => material))].filter((material) => material !== itself);
  }
}
