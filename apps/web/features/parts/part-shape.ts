import type { Shape } from '@offcut/geometry';

/** The API's rings are untyped JSON. This is the same object, so what is cached by it stays cached. */
export const shapeOfPart = (part: { readonly outline: unknown; readonly holes: unknown }): Shape =>
  part as Shape;
