import { ApolloClient, ApolloLink, HttpLink, makeVar } from '@apollo/client';
import { ErrorLink } from '@apollo/client/link/error';
import { RetryLink } from '@apollo/client/link/retry';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { createClient } from 'graphql-ws';
import { answersInOrder } from './answers-in-order.ts';
import { createCache } from './cache.ts';
import { userErrorOf } from './errors.ts';

const PING_MS = 15_000;
const PONG_MS = 10_000;
const LONGEST_WAIT_MS = 8000;
const FORBIDDEN = 4403;

/** True from the loss of the socket until it is back. */
export const isReconnecting = makeVar(false);

/** Set when the server says that the login or a membership has ended. Each time it is a new value. */
export const accessLostAt = makeVar(0);

/** It never gives up, and subscribes again by itself. */
function socketLink(onReturn: () => void): ApolloLink {
  let silence: ReturnType<typeof setTimeout> | undefined;
  const socket = createClient({
    url: () => `${location.origin.replace(/^http/, 'ws')}/graphql`,
    lazyCloseTimeout: 5000,
    keepAlive: PING_MS,
    retryAttempts: Number.POSITIVE_INFINITY,
    shouldRetry: () => true,
    retryWait: (tries) =>
      new Promise((resolve) =>
        setTimeout(resolve, Math.min(LONGEST_WAIT_MS, 300 * 2 ** tries) * (0.5 + Math.random())),
      ),
    on: {
      // A connection that has died without a word is noticed only by its silence.
      ping(isReceived) {
        if (!isReceived) silence = setTimeout(() => socket.terminate(), PONG_MS);
      },
      pong: () => clearTimeout(silence),
      closed(event) {
        clearTimeout(silence);
        const { code } = Object(event);
        if (code === FORBIDDEN) accessLostAt(Date.now());
        isReconnecting(code !== 1000);
      },
      connected() {
        if (isReconnecting()) onReturn();
        isReconnecting(false);
      },
    },
  });
  // graphql-ws ends its subscriptions after some close codes, such as that of a fault in the server.
  const again = new RetryLink({
    delay: { initial: 1000, max: LONGEST_WAIT_MS },
    attempts: (_, __, error) => userErrorOf(error).code === 'UNREACHABLE',
  });
  return again.concat(new GraphQLWsLink(socket));
}

/** Unlike those of `refetchQueries`, these requests end with their page, and so cannot undo what the next page has loaded. */
export function reloadQueries(client: ApolloClient, names?: readonly string[]): Promise<unknown> {
  const queries = [...client.getObservableQueries('active')];
  return Promise.all(
    queries
      .filter(({ queryName = '' }) => names?.includes(queryName) ?? true)
      .map((query) => query.refetch()),
  );
}

export function createApiClient(): ApolloClient {
  // Each query shows its own failure.
  const catchUp = () => reloadQueries(client).catch(() => {});
  const noticeLostAccess = new ErrorLink(({ error }) => {
    if (['UNAUTHENTICATED', 'FORBIDDEN'].includes(userErrorOf(error).code)) accessLostAt(Date.now());
  });
  const transport = ApolloLink.split(
    ({ operationType }) => operationType === 'subscription',
    socketLink(catchUp),
    new HttpLink({ uri: '/graphql' }),
  );
  const client: ApolloClient = new ApolloClient({
    link: ApolloLink.from([noticeLostAccess, answersInOrder(), transport]),
    cache: createCache(),
    devtools: { enabled: false },
    // A refetch that joined a request already under way would get the answer from before the change.
    queryDeduplication: false,
    defaultOptions: { watchQuery: { fetchPolicy: 'cache-and-network', nextFetchPolicy: 'cache-first' } },
  });
  return client;
}
