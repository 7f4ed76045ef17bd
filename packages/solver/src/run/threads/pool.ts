// Worker threads that hold objects and run their methods on request.
import { parentPort, Worker } from 'node:worker_threads';

type Request =
  | { readonly kind: 'open'; readonly object: number; readonly input: unknown }
  | { readonly kind: 'call'; readonly object: number; readonly method: string; readonly input: unknown }
  | { readonly kind: 'close'; readonly object: number };

/** An object on a worker. Each method takes one argument, which is copied, as is its result. */
export interface Remote<Service> {
  call<Method extends keyof Service & string>(
    method: Method,
    input: Service[Method] extends (input: infer Input) => unknown ? Input : never,
  ): Promise<Service[Method] extends (input: never) => infer Output ? Output : never>;
  close(): void;
}

class Thread {
  private readonly worker: Worker;
  /** A worker answers in the order in which it was asked. */
  private readonly waiting: { resolve(value: never): void; reject(error: Error): void }[] = [];
  private failure: Error | undefined;

  constructor(script: URL) {
    // Flags of the parent, such as --input-type or a test runner's loader, do not suit a worker.
    this.worker = new Worker(script, { execArgv: [] });
    this.worker.on('message', (output) => this.waiting.shift()?.resolve(output as never));
    this.worker.on('error', (error) => {
      this.failure = error;
      for (const call of this.waiting.splice(0)) call.reject(error);
    });
  }

  send(request: Request): void {
    this.worker.postMessage(request);
  }

  ask(request: Request): Promise<never> {
    if (this.failure) return Promise.reject(this.failure);
    this.send(request);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  async stop(): Promise<void> {
    await this.worker.terminate();
  }
}

export class Pool<Input, Service> {
  private readonly threads: readonly Thread[];
  private opened = 0;

  /** `script` calls `serve`. */
  constructor(script: URL, size: number) {
    this.threads = Array.from({ length: size }, () => new Thread(script));
  }

  get size(): number {
    return this.threads.length;
  }

  /** Makes an object on one thread. */
  openOn(index: number, input: Input): Remote<Service> {
    const [thread, object] = [this.threads[index], this.opened++];
    thread.send({ kind: 'open', object, input });
    return {
      call: (method, input) => thread.ask({ kind: 'call', object, method, input }),
      close: () => thread.send({ kind: 'close', object }),
    };
  }

  /** Makes one object on each thread. */
  open(inputFor: (thread: number) => Input): Remote<Service>[] {
    return this.threads.map((_, index) => this.openOn(index, inputFor(index)));
  }

  async stop(): Promise<void> {
    await Promise.all(this.threads.map((thread) => thread.stop()));
  }
}

/** The worker's side of a pool. */
export function serve<Input>(create: (input: Input) => object): void {
  const objects = new Map<number, object>();
  parentPort?.on('message', (request: Request) => {
    if (request.kind === 'open') objects.set(request.object, create(request.input as Input));
    else if (request.kind === 'close') objects.delete(request.object);
    else {
      const service = objects.get(request.object) as Record<string, (input: unknown) => unknown>;
      parentPort?.postMessage(service[request.method](request.input));
    }
  });
}
