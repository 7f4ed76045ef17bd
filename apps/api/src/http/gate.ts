import type { IncomingMessage } from 'node:http';
import { Refusal } from '@offcut/runtime';
import type { Actor } from '../access/actor.ts';
import { Context } from '../access/context.ts';
import { identify } from '../access/identify.ts';
import type { Services } from '../services.ts';
import { callerOf, checkSameSite } from './origin.ts';
import { RateLimit } from './rate-limit.ts';

export class TooManyRequests extends Refusal {
  constructor(readonly seconds: number) {
    super('RATE_LIMITED', `Too many requests. Try again in ${seconds} s.`);
  }
}

/** What every operation passes, over HTTP and WebSocket: the right site, a known caller, and a bearable rate. */
export class Gate {
  private readonly limit: RateLimit;

  constructor(private readonly services: Services) {
    this.limit = new RateLimit(services.settings.requestsPerMinute);
  }

  async admit(request: IncomingMessage, authorization = request.headers.authorization): Promise<Context> {
    checkSameSite(this.services, request);
    return this.recognize(request, authorization);
  }

  /** Without the check of the site. */
  async recognize(request: IncomingMessage, authorization?: string): Promise<Context> {
    const caller = callerOf(this.services, request);
    const count = ({ user, apiKey }: Partial<Actor>): void => {
      const seconds = this.limit.take(user?.id ?? apiKey?.id ?? caller.ip);
      if (seconds > 0) throw new TooManyRequests(seconds);
    };
    const actor = await identify(this.services, { authorization, cookie: request.headers.cookie }).catch(
      (error) => {
        count({});
        throw error;
      },
    );
    count(actor);
    return new Context(this.services, actor, caller);
  }
}
