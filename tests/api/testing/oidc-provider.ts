import { generateKeyPairSync, sign } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { Caller } from './caller.ts';

const encoded = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

/** An OpenID Connect provider on loopback, which vouches for anyone. It also answers under `/other`. */
export async function startOidcProvider() {
  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  let claims: object;

  function idToken() {
    const now = Math.floor(Date.now() / 1000);
    const content = `${encoded({ alg: 'RS256' })}.${encoded({ iss: issuer, aud: 'offcut', iat: now, exp: now + 600, ...claims })}`;
    return `${content}.${sign('sha256', Buffer.from(content), privateKey).toString('base64url')}`;
  }

  const server = createServer((request, response) => {
    const endpoints = {
      authorization_endpoint: `${issuer}/authorize`,
      token_endpoint: `${issuer}/token`,
      jwks_uri: `${issuer}/keys`,
    };
    const answers = {
      '/.well-known/openid-configuration': { issuer, ...endpoints },
      '/keys': { keys: [publicKey.export({ format: 'jwk' })] },
      '/token': { access_token: 'access', token_type: 'Bearer', id_token: idToken() },
    };
    response
      .setHeader('content-type', 'application/json')
      .end(JSON.stringify(answers[request.url.replace('/other', '')]));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const issuer = `http://127.0.0.1:${server.address().port}`;
  return {
    env: { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: 'offcut', OIDC_CLIENT_SECRET: 'secret' },
    /** Returns next-auth's error, or null. */
    async signIn(browser: Caller, identity: object): Promise<string | null> {
      const { searchParams } = await browser.auth('signin/oidc');
      claims = { email_verified: true, nonce: searchParams.get('nonce'), ...identity };
      const response = await browser.fetch(
        `${searchParams.get('redirect_uri')}?code=code&state=${searchParams.get('state')}`,
      );
      return new URL(response.headers.get('location'), browser.url).searchParams.get('error');
    },
    close: () => void server.close(),
  };
}
