/** The page of one physical sheet, numbered from 1 as `dealCopies` does. It is short, since labels carry it as a QR code. */
export const sheetLink = (origin: string, layoutId: string, number: number): string =>
  `${origin}/sheet/${layoutId}/${number}`;
