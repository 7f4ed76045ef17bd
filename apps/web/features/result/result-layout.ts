import { graphql } from '../../api/generated/index.ts';

export const RESULT_LAYOUT = graphql(`
  fragment ResultLayout on Layout {
    id version cutAt document materialCostCents
    downloadUrl(format: DXF)
    stockUse { stock pieces stockItem { id kind quantity } }
    remnants { id name document }
  }
`);
