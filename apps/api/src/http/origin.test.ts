import { expect, test } from 'vitest';
import { callerOf } from './origin.ts';

test.each([
  [0, '10.0.0.1'],
  [1, '192.0.2.7'],
  [2, '198.51.100.9'],
])('behind %i trusted proxies the caller is %s', (trustedProxies, ip) => {
  const request = {
    headers: { 'x-forwarded-for': 'claimed, 198.51.100.9, 192.0.2.7' },
    socket: { remoteAddress: '10.0.0.1' },
  };
  expect(callerOf({ settings: { trustedProxies } }, request).ip).toBe(ip);
});
