import type { Log, Metrics } from '@offcut/runtime';
import type { RequestHandler } from 'express';
import { Histogram } from 'prom-client';

const NAME = 'offcut_http_request_seconds';

/** Times and logs each request, by its route's pattern: a path may hold a token. */
export function observe(log: Log, metrics: Metrics): RequestHandler {
  const durations =
    (metrics.getSingleMetric(NAME) as Histogram | undefined) ??
    new Histogram({
      name: NAME,
      help: 'Time to answer an HTTP request.',
      labelNames: ['route', 'status'],
      registers: [metrics],
    });
  return (request, response, next) => {
    const startedAt = performance.now();
    response.on('finish', () => {
      const ms = performance.now() - startedAt;
      const labels = { route: request.route?.path ?? 'other', status: response.statusCode };
      const { actor } = response.locals.context ?? {};
      durations.observe(labels, ms / 1000);
      log[labels.status >= 400 && actor ? 'info' : 'debug'](
        {
          ...labels,
          method: request.method,
          ms: Math.round(ms),
          userId: actor?.user?.id,
          apiKeyId: actor?.apiKey?.id,
        },
        'Request',
      );
    });
    next();
  };
}
