import { startWorker } from '@offcut/worker';
import type { DataFlag } from '../flags/service.ts';
import { runService } from '../service/run-service.ts';

export function worker({ data }: DataFlag): Promise<void> {
  return runService(data, { mayCreate: false }, async (backend, closers) => {
    closers.push((await startWorker(backend)).close);
  });
}
