import { createClient } from 'graphql-ws';
import { expect, onTestFinished } from 'vitest';
import WebSocket from 'ws';

/** A browser with its cookies, or a program with its key. */
export class Caller {
  readonly cookies = new Map<string, string>();
  apiKey?: string;
  email?: string;
  organizationId?: string;

  constructor(public url: string) {}

  private get cookie(): string {
    return [...this.cookies].map(([name, value]) => `${name}=${value}`).join('; ');
  }

  async fetch(path: string, init: RequestInit = {}): Promise<Response> {
    const login = this.apiKey ? { authorization: `Bearer ${this.apiKey}` } : { cookie: this.cookie };
    const response = await fetch(new URL(path, this.url), {
      redirect: 'manual',
      ...init,
      headers: { ...login, ...init.headers },
    });
    for (const line of response.headers.getSetCookie()) {
      const [, name, value] = /^([^=]+)=([^;]*)/.exec(line);
      if (value) this.cookies.set(name, value);
      else this.cookies.delete(name);
    }
    return response;
  }

  /** Posts to next-auth as its client does, and returns where that leads. */
  async auth(path: string, fields = {}): Promise<URL> {
    const { csrfToken } = await (await this.fetch('/api/auth/csrf')).json();
    const body = new URLSearchParams({ csrfToken, json: 'true', ...fields });
    return new URL((await (await this.fetch(`/api/auth/${path}`, { method: 'POST', body })).json()).url);
  }

  /** Returns next-auth's error, or null. */
  async signIn(email: string, password: string): Promise<string | null> {
    return (await this.auth('callback/credentials', { email, password })).searchParams.get('error');
  }

  post(query: string, variables = {}, headers = {}): Promise<Response> {
    const body = JSON.stringify({ query, variables });
    return this.fetch('/graphql', {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json', ...headers },
    });
  }

  async ask(query: string, variables = {}) {
    return (await this.post(query, variables)).json();
  }

  /** The data of an operation that must not fail. */
  async data(query: string, variables = {}) {
    const { data, errors } = await this.ask(query, variables);
    expect(errors).toBeUndefined();
    return data;
  }

  async get(field: string, id: string, selection: string) {
    return (await this.data(`query ($id: ID!) { ${field}(id: $id) { ${selection} } }`, { id }))[field];
  }

  /** A mutation's payload, with its user errors. */
  async try(name: string, input: object, selection = '') {
    const type = `${name[0].toUpperCase()}${name.slice(1)}Input`;
    const query = `mutation ($input: ${type}!) { ${name}(input: $input) { ${selection} userErrors { code field message } } }`;
    return (await this.data(query, { input }))[name];
  }

  /** A mutation that must be granted. */
  async do(name: string, input: object, selection = '') {
    const { userErrors, ...payload } = await this.try(name, input, selection);
    expect(userErrors).toEqual([]);
    return payload;
  }

  /** The code of a mutation's first user error. */
  async refusal(name: string, input: object): Promise<string | undefined> {
    return (await this.try(name, input)).userErrors[0]?.code;
  }

  upload(
    path: string,
    files: Record<string, string | Uint8Array>,
    fields: Record<string, string> = {},
  ): Promise<Response> {
    const body = new FormData();
    for (const [name, value] of Object.entries(fields)) body.append(name, value);
    for (const [name, content] of Object.entries(files)) body.append('files', new Blob([content]), name);
    return this.fetch(path, { method: 'POST', body });
  }

  /** Collects a subscription's events, and how it ended. */
  subscribe(query: string, variables = {}, headers = {}) {
    const all = { cookie: this.cookie, ...headers };
    const client = createClient({
      url: `${this.url.replace('http', 'ws')}/graphql`,
      retryAttempts: 0,
      connectionParams: this.apiKey ? { authorization: `Bearer ${this.apiKey}` } : {},
      webSocketImpl: class extends WebSocket {
        constructor(url, protocol) {
          super(url, protocol, { headers: all });
        }
      },
    });
    onTestFinished(() => Promise.resolve(client.dispose()).catch(() => {}));
    const events = [];
    const ended = new Promise((resolve) => {
      const next = ({ data, errors }) => (errors ? resolve(errors) : events.push(Object.values(data)[0]));
      client.subscribe({ query, variables }, { next, error: resolve, complete: () => resolve('complete') });
    });
    return { events, ended };
  }
}
