import { type Shape, signedArea } from '@offcut/geometry';
import { memoize } from '@offcut/model';

const areaOf = memoize((ring: Shape['outline']): number => Math.abs(signedArea(ring)));

/** All that a part's outline encloses, its holes included. */
export const outlineArea = ({ outline }: Shape): number => areaOf(outline);
