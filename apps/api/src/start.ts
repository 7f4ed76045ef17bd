import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { type Metrics, repeat, type Settings, within } from '@offcut/runtime';
import { sweepUp } from './edits/sweep-up.ts';
import { serveOverHttp } from './graphql/over-http.ts';
import { serveOverWebSocket } from './graphql/over-websocket.ts';
import { createApp } from './http/app.ts';
import { Gate } from './http/gate.ts';
import { openWebApp } from './http/web-app.ts';
import { nameIssuerOfLinks } from './logins/oauth-user.ts';
import { deliveryFor } from './mail/delivery.ts';
import { Mailer } from './mail/mailer.ts';
import { adoptStockMaterials } from './materials/adopt-stock-materials.ts';
import { Sandbox } from './sandbox/sandbox.ts';
import type { Services } from './services.ts';
import { readApiSettings } from './settings.ts';

export interface ApiOptions extends Pick<Services, 'db' | 'queue' | 'billing' | 'log' | 'secret'> {
  readonly settings: Settings;
  readonly metrics: Metrics;
  /** 0 takes any that is free. */
  readonly port: number;
  readonly host: string;
  /** Where the outbox is. */
  readonly dataDir: string;
  /** Whether to serve the web app too. */
  readonly web: boolean;
  readonly env: NodeJS.ProcessEnv;
}

export interface Api {
  readonly url: string;
  /** Starts what the first upload or job would otherwise wait for. */
  warmUp(): void;
  close(): Promise<void>;
}

/** How long requests may take to finish when the API stops. */
const GRACE_MS = 5000;
/** Longer than proxies keep a connection, so that they close it first. */
const KEEP_ALIVE_MS = 65_000;
/** How long the start waits to hear whether mail can be sent. A later answer is logged when it comes. */
const MAIL_CHECK_MS = 5000;
const SWEEP_MS = 3_600_000;

function urlOf({ address, port }: AddressInfo): string {
  const host = ['0.0.0.0', '::'].includes(address) ? '127.0.0.1' : address;
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

export async function startApi(options: ApiOptions): Promise<Api> {
  const { db, queue, billing, log, secret, metrics } = options;
  const settings = readApiSettings(options.env, options.dataDir);
  await nameIssuerOfLinks(db, settings);
  await adoptStockMaterials(db);
  // The port must be known before the rest can be made, and until then the answer is to wait.
  let handle: RequestListener = (_, response) => response.writeHead(503, { 'Retry-After': 1 }).end();
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS }, (request, response) =>
    handle(request, response),
  );
  await once(server.listen(options.port, options.host), 'listening');
  const url = urlOf(server.address() as AddressInfo);
  const web = await (options.web ? openWebApp(url) : Promise.resolve(undefined)).catch((error) => {
    server.close();
    throw error;
  });

  const publicUrl = settings.publicUrl ?? url;
  const delivery = deliveryFor(settings, log);
  const mailer = new Mailer(db, delivery, publicUrl, log);
  const sandbox = new Sandbox(settings.sandbox);
  const services: Services = {
    db,
    queue,
    billing,
    log,
    secret,
    settings,
    mailer,
    sandbox,
    limits: options.settings.limits,
    url: publicUrl,
  };
  const gate = new Gate(services);
  const graphql = await serveOverHttp(log);
  const sockets = serveOverWebSocket(server, services, gate);
  handle = createApp(services, { gate, metrics, graphql: graphql.handle, web: web?.handle });
  const stopSweeping = repeat(
    SWEEP_MS,
    () => sweepUp(db),
    (err) => log.warn({ err }, 'Old deletions could not be swept up'),
  );
  await within(MAIL_CHECK_MS, delivery.check());

  return {
    url,
    warmUp: () => sandbox.warmUp(),
    async close() {
      const deadline = performance.now() + GRACE_MS;
      const timer = setInterval(
        () => (performance.now() < deadline ? server.closeIdleConnections() : server.closeAllConnections()),
        50,
      );
      await Promise.all([once(server.close(), 'close'), sockets.close()]);
      clearInterval(timer);
      sandbox.close();
      await Promise.all([graphql.close(), web?.close(), mailer.close(), stopSweeping()]);
    },
  };
}
