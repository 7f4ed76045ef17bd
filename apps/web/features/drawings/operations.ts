import { graphql } from '../../api/generated/index.ts';

graphql(`
  fragment ProjectFile on Drawing {
    id name kind size error unit unitAssumed chosenUnit gap dropBorder sizes fileUrl removed updatedAt readingStatus
    unknownColumns
    revision { added changed removed hasQuestions isReread }
    refusal { code message parameters }
    warnings { key code message parameters points isDismissed }
    questions { key }
  }
`);

export const PICTURE = graphql(`
  query DrawingPicture($id: ID!) {
    drawing(id: $id) {
      ...ProjectFile
      preview
      format dpi pages pocketDepth
      warnings { choices { label } }
      answers { doubt answer }
      roles { by name role depth isFromRule }
      layers { name color uses depth count }
      pens { by name color uses depth count }
      parts { id name quantity length width outline holes thumbnailMarks operations { operation depth } }
    }
  }
`);

export const REREAD = graphql(`
  mutation DrawingsReread($input: DrawingsRereadInput!) { drawingsReread(input: $input) { userErrors { ...EditError } } }
`);

export const DISMISS = graphql(`
  mutation WarningsDismiss($input: WarningsDismissInput!) { warningsDismiss(input: $input) { userErrors { ...EditError } } }
`);

export const DELETE_FILE = graphql(`
  mutation DrawingDelete($input: DrawingDeleteInput!) { drawingDelete(input: $input) { userErrors { ...EditError } } }
`);

export const RESTORE_FILE = graphql(`
  mutation DrawingRestore($input: DrawingRestoreInput!) { drawingRestore(input: $input) { userErrors { ...EditError } } }
`);
