import type { ListPreviewedFragment } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';

export type Preview = ListPreviewedFragment;

/** The columns of a parts list or a rack list. */
export type ListTable = Pick<Preview, 'hasHeader' | 'columns' | 'meanings'>;

graphql(`
  fragment ListPreviewed on ListPreview {
    hasHeader lineCount waitingCount copyCount refusal notes columns { header meaning cells } meanings { meaning label }
  }
`);

export const PASTE_PREVIEW = graphql(`
  query PastePreview($id: ID!, $text: String!, $columns: [ListColumnInput!]) {
    project(id: $id) { pastePreview(text: $text, columns: $columns) { ...ListPreviewed } }
  }
`);

export const LIST_PREVIEW = graphql(`
  query ListPreview($id: ID!, $columns: [ListColumnInput!]) {
    drawing(id: $id) { listPreview(columns: $columns) { ...ListPreviewed } }
  }
`);

export const PASTE_LIST = graphql(`
  mutation ListPaste($input: ListPasteInput!) { listPaste(input: $input) { userErrors { ...EditError } } }
`);

export const MAP_LIST = graphql(`
  mutation ListMap($input: ListMapInput!) { listMap(input: $input) { userErrors { ...EditError } } }
`);

export const LIST_COLUMNS = graphql(`
  query ListColumns($id: ID!) { organization(id: $id) { id listColumns { id kind header meaning label } } }
`);

export const SET_COLUMN = graphql(`
  mutation ListColumnSet($input: ListColumnSetInput!) { listColumnSet(input: $input) { userErrors { ...EditError } } }
`);

export const DELETE_COLUMN = graphql(`
  mutation ListColumnDelete($input: ListColumnDeleteInput!) { listColumnDelete(input: $input) { userErrors { ...EditError } } }
`);
