import type { IncomingMessage, Server } from 'node:http';
import { Refusal } from '@offcut/runtime';
import { type ExecutionArgs, GraphQLError, getOperationAST, locatedError, parse, validate } from 'graphql';
import type { SubscribePayload } from 'graphql-ws';
import { useServer as speakProtocol } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';
import type { Context } from '../access/context.ts';
import type { Gate } from '../http/gate.ts';
import { checkSameSite } from '../http/origin.ts';
import type { Services } from '../services.ts';
import { checkCost, QUERY_LIMITS } from './cost.ts';
import { formatError } from './errors.ts';
import { schema } from './schema.ts';

const MESSAGE_BYTES = 1e6;
const MOST_OPERATIONS = 100;

function prepare(
  contextValue: Context,
  { query, operationName, variables }: SubscribePayload,
): ExecutionArgs | readonly GraphQLError[] {
  const document = parse(query, { maxTokens: QUERY_LIMITS.tokens });
  const errors = validate(schema, document);
  if (errors.length > 0) return errors;
  const operation = getOperationAST(document, operationName);
  if (operation) checkCost(schema, document, operation, variables);
  return { schema, document, operationName, variableValues: variables, contextValue };
}

/** Each operation is admitted anew, so a socket gives no more than its login does at that moment. */
export function serveOverWebSocket(
  server: Server,
  services: Services,
  gate: Gate,
): { close(): Promise<void> } {
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MESSAGE_BYTES });
  const admit = (request: IncomingMessage, parameters: Record<string, unknown> = {}): Promise<Context> => {
    const given = parameters?.authorization ?? parameters?.Authorization;
    return gate.admit(request, given ? String(given) : undefined);
  };
  const formatted = (errors: readonly GraphQLError[]) =>
    errors.map((error) => formatError(services.log, error.toJSON(), error));

  const protocol = speakProtocol(
    {
      onConnect: ({ extra, connectionParams }) =>
        admit(extra.request, connectionParams).then(
          ({ actor }) => Boolean(actor.user ?? actor.apiKey),
          (error) => {
            if (error instanceof Refusal && error.code === 'UNAUTHENTICATED') return false;
            // A client retries after this code, and gives up after that of an internal error.
            extra.socket.close(1013, 'Try again later');
            return false;
          },
        ),
      async onSubscribe({ extra, connectionParams, subscriptions }, _, payload) {
        try {
          if (Object.keys(subscriptions).length > MOST_OPERATIONS)
            throw new Refusal(
              'RATE_LIMITED',
              `A socket can have ${MOST_OPERATIONS} operations open. End some.`,
            );
          return prepare(await admit(extra.request, connectionParams), payload);
        } catch (error) {
          return [error instanceof GraphQLError ? error : locatedError(error, undefined)];
        }
      },
      onNext: (_, __, ___, ____, { errors, ...result }) => ({
        ...result,
        ...(errors && { errors: formatted(errors) }),
      }),
      onError: (_, __, ___, errors) => formatted(errors),
    },
    sockets,
  );

  server.on('upgrade', (request, socket, head) => {
    const refuse = (status: string): unknown =>
      socket
        .on('error', () => {})
        .end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`, () => socket.destroy());
    if (request.url?.split('?')[0] !== '/graphql') return refuse('404 Not Found');
    try {
      checkSameSite(services, request);
    } catch {
      return refuse('403 Forbidden');
    }
    return sockets.handleUpgrade(request, socket, head, (client) =>
      sockets.emit('connection', client, request),
    );
  });

  return {
    async close() {
      // A peer that does not answer the goodbye is not waited for.
      const timer = setTimeout(() => {
        for (const client of sockets.clients) client.terminate();
      }, 1000);
      await protocol.dispose();
      clearTimeout(timer);
    },
  };
}
