import encodeQR from 'qr';

/** A dot of a 203 dpi printer, in points. A module is a whole number of them, so that all print alike. */
export const DOT = 72 / 25.4 / 8;
const LEAST_DOTS = 3;
/** In modules, on each side. */
const QUIET_ZONE = 4;
/** No QR code holds more at the medium level. */
const MOST_BYTES = 2331;

export interface QrCode {
  /** How many modules a side has, without the quiet zone. */
  readonly modules: number;
  /** The side of one, in points. */
  readonly module: number;
  /** PDF's operators that fill it, in modules from its upper left corner. */
  operators(): string;
}

/** Each run of dark modules is a rectangle. They are filled as one path, so that no seams show. */
function operatorsOf(rows: readonly (readonly boolean[])[], border: number): string {
  let path = '';
  for (const [y, row] of rows.entries())
    for (let x = row.indexOf(true); x >= 0; ) {
      const end = row.indexOf(false, x);
      path += `${x - border} ${y - border} ${end - x} 1 re\n`;
      x = row.indexOf(true, end);
    }
  return `0 g\n${path}f`;
}

/** The code, as large as fits a square with its quiet zone, or none if its modules would be too fine to print. */
export function qrCodeOf(text: string, side: number): QrCode | undefined {
  if (Buffer.byteLength(text) > MOST_BYTES) return undefined;
  for (const ecc of ['medium', 'low'] as const) {
    const rows = encodeQR(text, 'raw', { ecc, border: QUIET_ZONE });
    const dots = Math.floor(side / rows.length / DOT);
    if (dots < LEAST_DOTS) continue;
    const modules = rows.length - 2 * QUIET_ZONE;
    return { modules, module: dots * DOT, operators: () => operatorsOf(rows, QUIET_ZONE) };
  }
  return undefined;
}
