// What programs and trades mean by a layer, a colour or a line type. To teach Offcut another, add a line.
// The first line that matches decides. docs/roles.md lists them for users.

import type { Style, Use } from '@offcut/model';
import { channelsOf } from '../repair/color.ts';
import { LONGEST_NAME, wordsOf } from './layer-names.ts';

export interface Convention {
  readonly use: Use;
  /** Each of these that is given must match: the layer's whole name, its words, the colour. */
  readonly name?: RegExp;
  readonly words?: RegExp;
  readonly color?: string;
  /** `named`: the name may give a depth. `needed`: it must. `bare`: any length in it is one. */
  readonly depth?: 'named' | 'needed' | 'bare';
  /** Parts are called so too, so what lies on no part is cut after all. */
  readonly unsure?: boolean;
  /** It holds only in a drawing that also has a layer for cutting. */
  readonly besideCut?: boolean;
}

/** Any of these, as whole words. */
const any = (words: string): RegExp => new RegExp(`(^| )(${words})( |$)`);

const CUT = any('cut(s|ting|lines?|contour|outs?)?|th(ru|rough)(cut)?|schneiden|schnitt|d[eé]coupe|corte');
const POCKET = any(
  'pocket(s|ing)?|inlays?|(half|partial) depth|recess(es)?|morti[sc]es?|taschen?|poches?|cajeados?|c(ounter)?bores?',
);
const GROOVE = any('groov(es?|ing)|dado(e?s)?|rabbets?|rebates?|nuten|falz|rainures?|ranuras?');
export const DRILL = any(
  'drill(s|ing|[dz])?|shelf ?pins?|bor(es?|ing)|bohr(ung(en)?)?|per[cç]ages?|taladros?|hinges?|dowels?|cups?|blind',
);

export const CONVENTIONS: readonly Convention[] = [
  // LightBurn's tool layers, T1 and T2.
  { color: '#f36926', use: 'ignore' },
  { color: '#0c96d9', use: 'ignore' },

  // dxf2gcode. A program that cannot store the colon writes another sign.
  { name: /^\s*(IGNORE|BREAKS)(\s*[:_]|\s*$)/i, use: 'ignore' },
  { name: /^\s*MILL\s*:|^MILL.*Md/, use: 'cut', depth: 'named' },
  { name: /^\s*DRILL\s*:/, use: 'drill', depth: 'needed' },

  // Inventor.
  { name: /^IV_(OUTER_PROFILE|INTERIOR_PROFILES|MARK_THROUGH)/i, use: 'cut' },
  { name: /^IV_(TANGENT|ROLL_TANGENT|ARC_CENTERS)/i, use: 'ignore' },
  { name: /^IV_(BEND|ROLL)/i, use: 'bend' },
  { name: /^IV_MARK_SURFACE/i, use: 'engrave' },
  { name: /^IV_(FEATURE_PROFILES|TOOL_CENTER|ALTREP|UNCONSUMED)/i, use: 'mark' },

  // Onshape, whose names may be cut off at 26 characters.
  { name: /^SHEETMETAL_BEND_TANGENT/i, use: 'ignore' },
  { name: /^SHEETMETAL_(CBORE|CSINK|FORM)/i, use: 'mark' },

  // Fusion, Solid Edge, and the kinds of line that SolidWorks maps to layers.
  { words: /^((outer|interior) (profiles?|loops?))$/, use: 'cut' },
  { words: any('bend ?(extents?|tangents?|zones?)|tangent ?(lines?|edges?)|bounding ?box'), use: 'ignore' },
  { words: /^(up|down) centerlines$/, use: 'bend' },
  {
    words: any('(up|down|library) features|feature profiles?|form(ing)? ?tools?|emboss(ing|ed)?|dimples?'),
    use: 'mark',
  },
  { words: any('c(ounter)?sinks?|csk|senkung(en)?'), use: 'mark' },

  // Craft cutters and print-and-cut.
  { words: any('reg(istration)? ?marks?|registration|crop ?marks?|passermarken?|bleed'), use: 'ignore' },
  { words: any('(no|not|dont|don t) ?cut'), use: 'mark' },
  { words: any('(kiss|half) ?cut'), use: 'mark', unsure: true },

  // Cabinet and router software.
  { words: any('th(ru|rough)'), use: 'cut', depth: 'named' },
  { words: POCKET, use: 'pocket', depth: 'bare', unsure: true },
  { words: GROOVE, use: 'groove', depth: 'named', unsure: true },
  { words: DRILL, use: 'drill', depth: 'needed' },
  { words: any('holes?'), name: /deep|depth|tief/i, use: 'drill', depth: 'needed' },
  { words: any('hinge ?cups?|blind (holes?|bores?)|topfb(a|ä|ae)nd(er)?'), use: 'drill', unsure: true },
  { name: /^nut[-_ ]?\d+\s?x\s?\d/i, use: 'groove', unsure: true },
  { words: any('reliefs?'), name: /bend/i, use: 'cut' },
  { words: CUT, use: 'cut', depth: 'named' },
  { words: any('out(side|lines?|er)|inside|profiles?|contours?|kontur'), use: 'cut', depth: 'needed' },
  {
    words: any('rout(e|er|ing)|mill(ing)?|nut|fr(ae|ä)s(en)?'),
    use: 'groove',
    depth: 'needed',
    unsure: true,
  },

  // Notes on a drawing.
  { words: any('defpoints|dims?|dimensions?|construction|hilfslinien?|bema(ss|ß)ung'), use: 'ignore' },
  { words: any('cent(er|re)(lines?|marks?)|titleblock'), use: 'ignore' },
  { words: /^(cent(er|re) (lines?|marks?)|title block|def points)$/, use: 'ignore' },

  // Work on the face.
  {
    words: any('engrav(e|ed|ing|ings)?|etch(ed|ing)?|raster|v ?carv(e|ing)|gravur(e|en)?|gravieren|grabado'),
    use: 'engrave',
    depth: 'named',
  },
  { words: any('(bend|fold|crease)(s|ing|lines?)?|biege(linien?)?|pliage'), use: 'bend' },
  { words: any('score(s|lines?)?|scoring|scrib(e|ing)|mark(s|ing|ings)?'), use: 'mark' },
  {
    words: /^(print(s|ing|able)?|artwork|draw|pen)( (layer|only|image|area))?$/,
    use: 'mark',
    besideCut: true,
  },
  { words: /^(texts?|labels?|lettering)$/, use: 'engrave', besideCut: true, unsure: true },
  { words: /^(ref(erence)?|guides?|guide ?lines?)( (lines?|geometry))?$/, use: 'mark', unsure: true },
  { words: /^hidden( (lines?|edges?|narrow))?( (iso|ansi))?$/, use: 'mark', unsure: true },

  // Garments. An allowance is bounded by the cut line, and holes for stitches go through.
  { words: any('allowances?|holes?'), use: 'cut' },
  { words: any('(seam|stitch(ing)?|sew(ing)?)(s|lines?)?'), use: 'seam', unsure: true },
  { words: any('grain(lines?)?'), use: 'mark', unsure: true },
];

/**
 * Line types with gaps are not cut. An `axis` is construction, unless it runs from edge to edge as a bend does.
 * An edge that is `hidden` lies on the far side. Any other is a fold, a seam or a mark.
 */
const LINE_TYPES = {
  axis: /CENT(ER|RE)|PHANTOM|DASHDOT|DIVIDE|BORDER|CHAIN|MITTE|ISO0[4-689]|ISO1/i,
  hidden: /HIDDEN|VERDECKT/i,
};

export function familyOf(lineType: string): keyof typeof LINE_TYPES | 'dashed' {
  return LINE_TYPES.axis.test(lineType) ? 'axis' : LINE_TYPES.hidden.test(lineType) ? 'hidden' : 'dashed';
}

/** The lasers' habit: outlines in a red or a blue are cut, and what is drawn on them in other colours is engraved. */
export function isLaserCutColor(color = ''): boolean {
  const [red, green, blue] = channelsOf(color);
  return green <= 64 && ((red >= 200 && blue <= 64) || (blue >= 140 && red <= 64));
}

/** By the value of `shaper:cutType`, or of the older `shaper:pathType`. */
export const SHAPER_TYPES: ReadonlyMap<string, Use> = new Map([
  ...['outside', 'inside', 'exterior', 'interior'].map((type) => [type, 'cut'] as const),
  ...['guide', 'anchor'].map((type) => [type, 'ignore'] as const),
  ['pocket', 'pocket'],
  ['online', 'groove'],
]);

/** The lines of the table that a style matches, in order. */
export function conventionsFor({ layer = '', color }: Style): Convention[] {
  const name = layer.slice(0, LONGEST_NAME);
  const words = wordsOf(name);
  return CONVENTIONS.filter(
    (line) =>
      (line.name?.test(name) ?? true) && (line.words?.test(words) ?? true) && (line.color ?? color) === color,
  );
}

export const namesCutting = (layer: string): boolean => conventionsFor({ layer })[0]?.words === CUT;
