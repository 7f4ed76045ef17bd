import { startApi } from '@offcut/api';
import { createBilling } from '@offcut/billing';
import { InputError } from '@offcut/model';
import { startWorker } from '@offcut/worker';
import type { ServeFlags } from '../flags/service.ts';
import { flagValue, numberThat } from '../flags/values.ts';
import { type Backend, runService } from '../service/run-service.ts';
import { type Closers, connect } from '../service/store.ts';
import { print } from '../terminal/print.ts';

const portNumber = numberThat(
  (port) => Number.isInteger(port) && port >= 0 && port < 65_536,
  'a port from 0 to 65535',
);

function sessionSecret({ settings, folder, log }: Backend): string {
  if (settings.secret) return settings.secret;
  if (settings.databaseUrl)
    log.warn('OFFCUT_SECRET is not set, so a login holds only for API processes that share this data folder');
  return folder.secrets().session;
}

/** It gets connections of its own, so that a flood of requests cannot keep it from renewing its leases. */
async function addWorker(backend: Backend, closers: Closers): Promise<void> {
  const db = connect(backend.db.url, backend, closers);
  closers.push((await startWorker({ ...backend, db })).close);
}

export function serve({ host, web, data, ...flags }: ServeFlags): Promise<void> {
  const port = flagValue('--port', flags.port, portNumber);
  return runService(data, { mayCreate: true }, async (backend, closers) => {
    // The worker comes first, so that a service that answers can also solve.
    if (flags.worker) await addWorker(backend, closers);
    const api = await startApi({
      ...backend,
      ...{ port, host, web, env: process.env },
      billing: createBilling(backend),
      secret: sessionSecret(backend),
      dataDir: backend.folder.path,
    }).catch((error: NodeJS.ErrnoException) => {
      if (error.syscall !== 'listen' && error.syscall !== 'getaddrinfo') throw error;
      const cause = error.code === 'EADDRINUSE' ? 'it is in use' : error.code;
      throw new InputError(
        `Cannot listen on port ${port} of ${host}: ${cause}. Give another --port or --host.`,
      );
    });
    closers.push(() => api.close());
    api.warmUp();
    print([`Offcut is ready at ${api.url}`]);
  });
}
