import type { OrderRunViewFragment } from '../../api/generated/graphql.ts';
import { graphql } from '../../api/generated/index.ts';

graphql(`
  fragment OrderRunView on OrderRun {
    id createdAt quoteCents papersUrl
    jobs { ...GroupRun }
    materials {
      label { name thickness } lines copies costCents
      warnings { code message parameters }
      job { id status utilization }
      layout {
        id utilization acceptedAt cutAt sheetsCut
        measures { sheets length placed unplaced }
        job { id changesSince { message } }
      }
    }
  }
`);

export type OrderRun = OrderRunViewFragment;
export type RunMaterial = OrderRun['materials'][number];

/** It has a layout that waits to be accepted. */
export const isOpen = ({ layout }: RunMaterial): boolean =>
  Boolean(layout && layout.measures.sheets > 0 && !layout.acceptedAt && !layout.cutAt);
