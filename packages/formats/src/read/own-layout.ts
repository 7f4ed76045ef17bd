import { bufferOf } from '../encoding/buffer-of.ts';

/** How the DXF, SVG and LightBurn writers tag each placed copy. */
const TAGS = ['1001\nOFFCUT\n', '1001\r\nOFFCUT\r\n', ' data-offcut-copy="', ' OffcutCopy="'];

/** Whether a drawing is a cut file that Offcut wrote. Among an order's drawings, it is no part of the order. */
export function isOwnLayout(bytes: Uint8Array): boolean {
  const content = bufferOf(bytes);
  return TAGS.some((tag) => content.includes(tag));
}
