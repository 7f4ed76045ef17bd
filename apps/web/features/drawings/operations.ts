import { graphql } from '../../api/generated/index.ts';

graphql(`
  fragment ProjectFile on Drawing {
    id name kind size error unit unitAssumed chosenUnit gap dropBorder sizes fileUrl
    refusal { code message parameters }
    warnings { code message parameters points }
  }
`);

export const FILES = graphql(`
  query ProjectFiles($id: ID!, $after: String) {
    project(id: $id) {
      id
      drawings(first: 500, after: $after) { nodes { ...ProjectFile } pageInfo { hasNextPage endCursor } }
    }
  }
`);

export const PICTURE = graphql(`
  query DrawingPicture($id: ID!) {
    drawing(id: $id) {
      ...ProjectFile
      preview
      layers { name color role count }
      parts { id name quantity length width outline holes }
    }
  }
`);

export const REREAD = graphql(`
  mutation DrawingReread($input: DrawingRereadInput!) {
    drawingReread(input: $input) { userErrors { code field message } }
  }
`);

export const DELETE_FILE = graphql(`
  mutation DrawingDelete($input: DrawingDeleteInput!) {
    drawingDelete(input: $input) { deletedId userErrors { code field message } }
  }
`);
