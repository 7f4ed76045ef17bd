import type { Part } from '@offcut/model';
import { Draft } from './draft.ts';
import { emptyNest, type Nest } from './nest.ts';
import { Workspace } from './workspace.ts';

/** One-part-at-a-time placement for one search: a workspace, with layouts and sheets to put its shapes on. */
export class Placer extends Workspace {
  private readonly start = Draft.pinned(this);
  /** One entry for each required copy that is not pinned. */
  readonly copies: readonly Part[] = this.job.parts.flatMap((part) =>
    part.filler ? [] : new Array<Part>(this.start.left(part)).fill(part),
  );

  /** An empty sheet that belongs to no layout. */
  nest(stock: string): Nest {
    return emptyNest(this, stock);
  }

  /** A layout that holds only the pinned parts. */
  draft(): Draft {
    return this.start.copy();
  }
}
