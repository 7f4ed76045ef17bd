import { Refusal } from '@offcut/runtime';
import type { Request, Response } from 'express';
import type { ZodType } from 'zod';
import type { Context } from '../access/context.ts';
import type { Action } from '../access/permissions.ts';
import type { Kind, Rows } from '../access/rows.ts';
import type { Tenant } from '../access/tenant.ts';

interface Exchange {
  readonly request: Request;
  readonly response: Response;
  readonly context: Context;
}

interface Route {
  readonly method: 'get' | 'post';
  readonly path: string;
  readonly access: 'public' | { readonly kind: Kind; readonly action: Action };
  run(exchange: Exchange): Promise<void>;
}

/** All uploads and downloads. The isolation test walks this list. */
export const routes: Route[] = [];

/** A route about the row whose id is `:id`. `run` is reached only by those allowed. */
export function route<K extends Kind>(
  method: Route['method'],
  path: string,
  {
    on: kind,
    needs: action,
    run,
  }: { on: K; needs: Action; run(call: Exchange & { tenant: Tenant; row: Rows[K] }): Promise<void> },
): void {
  routes.push({
    method,
    path,
    access: { kind, action },
    run: async (exchange) =>
      run({ ...exchange, ...(await exchange.context.get(kind, String(exchange.request.params.id), action)) }),
  });
}

export function publicRoute(method: Route['method'], path: string, run: Route['run']): void {
  routes.push({ method, path, access: 'public', run });
}

export function queryOf<Query>(request: Request, schema: ZodType<Query>): Query {
  const result = schema.safeParse(request.query);
  if (result.success) return result.data;
  const [{ path, message }] = result.error.issues;
  throw new Refusal('INVALID', `The parameter ${String(path[0])} is wrong. ${message}.`);
}
