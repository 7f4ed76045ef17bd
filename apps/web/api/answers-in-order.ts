import { ApolloLink } from '@apollo/client';
import { Observable, type Subscriber } from 'rxjs';

/**
 * Apollo writes answers to the cache as they come, so a slow one would undo that of a later request for the same
 * query. Here an answer also settles the earlier requests that are still open, and theirs are never read.
 */
export function answersInOrder(): ApolloLink {
  const open = new Map<string, Subscriber<ApolloLink.Result>[]>();
  return new ApolloLink((operation, forward) => {
    if (operation.operationType !== 'query') return forward(operation);
    const key = JSON.stringify([operation.operationName, operation.variables]);
    return new Observable((request) => {
      const requests = open.get(key) ?? [];
      open.set(key, requests);
      requests.push(request);
      request.add(() => {
        requests.splice(requests.indexOf(request), 1);
        if (requests.length === 0) open.delete(key);
      });
      return forward(operation).subscribe({
        next(answer) {
          for (const settled of requests.slice(0, requests.indexOf(request) + 1)) {
            settled.next(answer);
            settled.complete();
          }
        },
        error: (error) => request.error(error),
      });
    });
  });
}
