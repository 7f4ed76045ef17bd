// Names for what a drawing's JSON columns hold.
import type { Json } from '@offcut/db';

export type ReadOptions = Json<'Drawing.options'>;
export type LayerRole = NonNullable<ReadOptions['layerRoles']>[number]['role'];
export type RoleSetting = NonNullable<ReadOptions['roles']>[number];
export type Findings = Json<'Drawing.findings'>;
export type Listing = NonNullable<Json<'Drawing.listed'>>[number];
export type Revision = NonNullable<Json<'Drawing.revision'>>;
export type Change = Revision['changes'][number];
