/** The item's page, by an address that is short enough for a small QR code. */
export const stockItemLink = (origin: string, id: string): string => `${origin}/s/${id}`;
