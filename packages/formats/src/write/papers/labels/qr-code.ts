import encodeQR from 'qr';

/** A dot of a 203 dpi printer, in points. A module is a whole number of them, so that all print alike. */
export const DOT = 72 / 25.4 / 8;
/** A module's side. Below `ample`, dots count for more than error correction. Below `wide`, their spread matters. */
const DOTS = { least: 3, ample: 4, wide: 6 };
/** In modules, on each side. */
const QUIET_ZONE = 4;
/** No QR code holds more at the medium level. */
const MOST_BYTES = 2331;
/** A code is drawn in these parts of a module. */
const STEPS = 8;

type Rows = readonly (readonly boolean[])[];

export interface QrCode {
  /** Without the quiet zone, in points and in the operators' own steps. */
  readonly side: number;
  readonly steps: number;
  /** PDF's operators that fill it, from its upper left corner. */
  operators(): string;
}

/**
 * A printer blackens every dot that a shape touches, which would choke the light modules of a fine code. So its dark
 * areas are drawn smaller by `inset` all round: a rectangle for each run of a row, and one where two rows' runs meet.
 */
function operatorsOf(rows: Rows, inset: number): string {
  let path = '';
  const addRuns = (row: readonly boolean[], top: number, height: number): void => {
    for (let x = row.indexOf(true); x >= 0; ) {
      const end = row.indexOf(false, x);
      path += `${STEPS * (x - QUIET_ZONE) + inset} ${top} ${STEPS * (end - x) - 2 * inset} ${height} re\n`;
      x = row.indexOf(true, end);
    }
  };
  for (const [y, row] of rows.entries()) {
    const top = STEPS * (y - QUIET_ZONE);
    addRuns(row, top + inset, STEPS - 2 * inset);
    if (inset > 0 && y > 0)
      addRuns(
        row.map((isDark, x) => isDark && rows[y - 1][x]),
        top - 2 * inset,
        4 * inset,
      );
  }
  return `0 g\n${path}f`;
}

/** The code, as large as fits a square with its quiet zone, or none if its modules would be too fine to print. */
export function qrCodeOf(text: string, room: number): QrCode | undefined {
  if (Buffer.byteLength(text) > MOST_BYTES) return undefined;
  const encoded = (ecc: 'medium' | 'low'): { rows: Rows; dots: number } => {
    const rows = encodeQR(text, 'raw', { ecc, border: QUIET_ZONE });
    return { rows, dots: Math.floor(room / rows.length / DOT) };
  };
  const medium = encoded('medium');
  const low = medium.dots < DOTS.ample ? encoded('low') : medium;
  const { rows, dots } = low.dots > medium.dots ? low : medium;
  if (dots < DOTS.least) return undefined;
  const modules = rows.length - 2 * QUIET_ZONE;
  return {
    side: modules * dots * DOT,
    steps: modules * STEPS,
    operators: () => operatorsOf(rows, dots < DOTS.wide ? 1 : 0),
  };
}
