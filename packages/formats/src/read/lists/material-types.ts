// The types that OpenCutList and its like give to materials, and the kinds of stock in a rack.
import { plainWords, wordSet } from './columns.ts';

const SHEETS =
  wordSet(`sheet goods, sheet good, platte, plattenwerkstoff, panneau, tablero, pannello, chapa, paneel,
  arkusz, tabule, панель, листовий, táblásanyag, 板材`);

const NO_SHEETS =
  wordSet(`solid wood, dimensional, dimensional lumber, edge banding, edge, edgeband, hardware, accessory,
  massivholz, stangenware, kantenband, zubehör, bois massif, barre, bande de chant, chant, accessoire, quincaillerie,
  madera maciza, listón, canto, accesorio, tavole, bordatura, accessori, madeira maciça, barra, fita de borda, acessório,
  massief hout, plank, lite drewno, wymiarowy, okleina, dopasowywanie, masiv, délkový, hrana, kování, массив дерева,
  погонаж, кромочный, фурнитура, масив дерева, крайооблицювальний, фурнітура, tömör fa, fűrészáru, élzáró, vasalat,
  实木, 棒材, 封边, 五金`);

export const isNoSheet = (type: string): boolean => NO_SHEETS.has(plainWords(type));
export const isMaterialType = (type: string): boolean => isNoSheet(type) || SHEETS.has(plainWords(type));

export const ROLLS = wordSet('roll, rolls, coil, rolle, rouleau, rollo, rolo, rotolo, rol, rolka, рулон');
export const REMNANTS = wordSet(
  'remnant, offcut, drop, rest, reststück, restblech, chute, retal, retalho, sfrido, restant, обрезок',
);
const PIECES = wordSet('sheet, full sheet, plate, panel, board, hide, shape, tafel, blech');

export const isStockKind = (kind: string): boolean =>
  [ROLLS, REMNANTS, PIECES, SHEETS].some((words) => words.has(plainWords(kind)));
