import type { PartEditInput, PartRowFragment } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';

export type Part = PartRowFragment & { readonly isUnsaved?: boolean };

/** Changes to a part, but for its shape. */
export type Rules = Omit<PartEditInput, 'partId' | 'was'>;

graphql(`
  fragment PartRow on Part {
    id name quantity drawnQuantity freeRotation rotations tilt mirror priority filler minQuality removed
    materialId customer orderNumber due ignoresGrain
    length width area outline holes thumbnailMarks reshaped operations { operation depth } drawingId
  }
`);

export const EDIT_PARTS = graphql(`
  mutation PartsEdit($input: PartsEditInput!) { partsEdit(input: $input) { userErrors { ...EditError } } }
`);

export const CREATE_PART = graphql(`
  mutation PartCreate($input: PartCreateInput!) { partCreate(input: $input) { part { name } userErrors { ...EditError } } }
`);

export const REPEAT_PART = graphql(`
  mutation PartRepeat($input: PartRepeatInput!) { partRepeat(input: $input) { part { name } userErrors { ...EditError } } }
`);

export const RESHAPE_PART = graphql(`
  mutation PartReshape($input: PartReshapeInput!) { partReshape(input: $input) { userErrors { ...EditError } } }
`);
