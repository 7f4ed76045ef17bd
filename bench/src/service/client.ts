import { createClient } from 'graphql-ws';
import WebSocket from 'ws';

export interface ProgressEvent {
  readonly job: { readonly id: string };
  readonly status: string;
  readonly utilization: number | null;
  readonly at: string;
  readonly preview?: object | null;
}

/** One organization's program, talking to one API process. */
export class Client {
  constructor(
    private readonly url: string,
    private readonly apiKey: string,
    private readonly organizationId: string,
  ) {}

  async ask<Data>(query: string, variables: object): Promise<Data> {
    const response = await fetch(`${this.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', authorization: `Bearer ${this.apiKey}` },
      body: JSON.stringify({ query, variables }),
    });
    const { data, errors } = (await response.json()) as { data: Data; errors?: unknown };
    if (errors) throw new Error(JSON.stringify(errors));
    return data;
  }

  async submit(project: string, document: object, seconds: number): Promise<string> {
    const { jobSubmit } = await this.ask<{ jobSubmit: { job: { id: string } | null } }>(
      `mutation ($project: ID!, $document: JSON!) {
        jobSubmit(input: { projectId: $project, document: $document, seconds: ${seconds} }) {
          job { id } userErrors { code message } } }`,
      { project, document },
    );
    if (!jobSubmit.job) throw new Error(JSON.stringify(jobSubmit));
    return jobSubmit.job.id;
  }

  /** Subscribes on a socket of its own, and returns a function that closes it. */
  async watch(
    withPreviews: boolean,
    onEvent: (event: ProgressEvent) => void,
    onError: (error: unknown) => void,
  ): Promise<() => unknown> {
    const socket = createClient({
      url: `${this.url.replace(/^http/, 'ws')}/graphql`,
      webSocketImpl: WebSocket,
      connectionParams: { authorization: `Bearer ${this.apiKey}` },
      retryAttempts: 0,
    });
    const query = `subscription ($org: ID!) {
      jobProgress(organizationId: $org) { job { id } status utilization at ${withPreviews ? 'preview' : ''} } }`;
    await new Promise((resolve, reject) => {
      socket.on('connected', resolve);
      socket.on('closed', reject);
      socket.subscribe<{ jobProgress: ProgressEvent }>(
        { query, variables: { org: this.organizationId } },
        {
          next: ({ data, errors }) => (data ? onEvent(data.jobProgress) : onError(errors)),
          error: onError,
          complete() {},
        },
      );
    });
    return () => socket.dispose();
  }
}
