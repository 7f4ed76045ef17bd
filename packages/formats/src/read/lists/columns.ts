export type Column =
  'file' | 'name' | 'quantity' | 'rotation' | 'step' | 'mirror' | 'priority' | 'filler' | 'unit';

/** Headers as `plainWords` leaves them. Where a list has two for one column, the earlier here wins. */
const HEADERS: Record<Column, string> = {
  file: `file, file name, file path, path, part file, drawing file, cad file, dxf, dxf file, dxf name, svg, svg file,
    files, drawing, drawing name, drawings, datei, dateiname, zeichnung, fichier, nom du fichier, archivo, fichero,
    arquivo, nome file, bestand, bestandsnaam, plik, soubor, файл, 文件, 文件名, ファイル, ファイル名`,
  name: `name, part name, part, part id, part number, part no, part nr, id, parts, teil, bauteil, teilename, nom,
    nombre, pieza, nome, naam, nazwa, деталь, 零件, 部品`,
  quantity: `quantity, qty, quantities, quant, qnty, qty required, quantity required, required quantity, order qty,
    order quantity, total qty, total quantity, count, copies, pcs, pieces, amount, demand, required, number of parts,
    no of parts, no off, anzahl, menge, stuckzahl, stueckzahl, stuck, stk, quantite, qte, cantidad, cant, quantidade,
    qtd, qtde, quantita, qta, aantal, antal, ilosc, pocet, количество, кол во, 数量, 個数`,
  rotation: `rotation, rotations, rotate, rot, angle, angles, allowed rotation, allowed rotations, allowed angles,
    allow rotation, can rotate, rotation angle, rotation angles, orientation, orientations, drehung, drehen, winkel,
    rotacion, giro, rotacao, rotazione, rotatie, obrot, поворот, 旋转, 回転`,
  step: 'rotation step, angle step, step angle, rotation increment, winkelschritt',
  mirror: `mirror, mirrored, mirroring, allow mirror, mirror allowed, can mirror, flip, allow flip, can flip,
    spiegeln, spiegelung, miroir, espejo, espelho, specchio, spiegelen, зеркало, 镜像, 反転`,
  priority:
    'priority, prio, prioritat, prioritaet, priorite, prioridad, prioridade, priorita, prioriteit, приоритет, 优先级',
  filler: 'filler, filler part, fill, optional, fullteil, fuellteil, remplissage, relleno',
  unit: 'unit, units, drawing unit, drawing units, file unit, file units, einheit, unite, unidad, unidade, unita',
};

/** Lower case, without accents, spaces or punctuation. */
export function plainWords(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

const MEANINGS = new Map(
  (Object.keys(HEADERS) as Column[]).flatMap((column) =>
    HEADERS[column].split(',').map((header, rank) => [plainWords(header), { column, rank }] as const),
  ),
);

/** Where each known column is. A remark in brackets, as in "Qty (pcs)", is no part of a header. */
export function columnsOf(headers: readonly string[]): Map<Column, number> {
  const known = headers.flatMap((header, index) => {
    const meaning = header.length < 100 && MEANINGS.get(plainWords(header.replace(/[([].*/s, '')));
    return meaning ? [{ ...meaning, index }] : [];
  });
  const columns = new Map<Column, number>();
  for (const { column, index } of known.sort((a, b) => a.rank - b.rank)) {
    if (!columns.has(column)) columns.set(column, index);
  }
  return columns;
}
