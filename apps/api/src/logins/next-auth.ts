import { Refusal } from '@offcut/runtime';
import { parse } from 'cookie';
import express, { type Router } from 'express';
import type { AuthOptions } from 'next-auth';
import { callerOf } from '../http/origin.ts';
import type { Services } from '../services.ts';
import { checkPassword } from './check-password.ts';
import { oauthUser } from './oauth-user.ts';
import { oauthProviders, requireDefault } from './providers.ts';
import { endSession, isLiveSession, SESSION_SECONDS, startSession } from './sessions.ts';

function optionsFor(services: Services, ip: string): AuthOptions {
  // next-auth puts the message of whatever is thrown into the address bar.
  const conceal = (error: unknown): never => {
    if (error instanceof Refusal && error.code === 'RATE_LIMITED') throw new Error('TooManyAttempts');
    services.log.error({ err: error }, 'Signing in failed');
    throw new Error('Callback');
  };
  let session: string | undefined;
  const password = requireDefault('next-auth/providers/credentials')({
    name: 'Email and password',
    credentials: { email: { type: 'email' }, password: { type: 'password' } },
    async authorize({ email = '', password = '' }) {
      const user = await checkPassword(services, String(email), String(password), ip).catch(conceal);
      session = user && (await startSession(services, user).catch(conceal));
      return user && session ? { id: user.id, name: user.name, email: user.email } : null;
    },
  });
  let oauthUserId: string | undefined;

  return {
    secret: services.secret,
    useSecureCookies: services.url.startsWith('https:'),
    session: { strategy: 'jwt', maxAge: SESSION_SECONDS },
    pages: { signIn: '/sign-in', error: '/sign-in' },
    providers: [password, ...oauthProviders(services.settings)],
    callbacks: {
      async signIn({ account, profile }) {
        if (account?.type !== 'oauth') return true;
        const outcome = await oauthUser(services, account, profile).catch(conceal);
        if ('error' in outcome) return `/sign-in?error=${outcome.error}`;
        oauthUserId = outcome.userId;
        session = await startSession(services, { id: oauthUserId }).catch(conceal);
        return true;
      },
      async jwt({ token, user, account }) {
        if (!account) {
          if (await isLiveSession(services, String(token.session))) return token;
          throw new Error('The session has ended.');
        }
        return { sub: oauthUserId ?? user.id, name: user.name?.slice(0, 200), email: user.email, session };
      },
    },
    events: { signOut: ({ token }) => token && endSession(services, String(token.session), token.sub) },
    logger: {
      error: (code, cause) =>
        services.log.warn({ code, reason: Object(cause).message }, 'next-auth refused a request'),
      warn: (code) => services.log.debug({ code }, 'next-auth warned'),
    },
  };
}

/** next-auth's routes. They run here and not in Next, so that the web app needs no database and no secret. */
export function nextAuthRoutes(services: Services): Router {
  // With these, next-auth takes its origin from the headers that are made for it below.
  process.env.AUTH_TRUST_HOST = 'true';
  delete process.env.NEXTAUTH_URL;
  const handle = requireDefault('next-auth/next');
  const limit = '16kb';
  return express
    .Router()
    .all(
      '/api/auth/*path',
      express.urlencoded({ limit }),
      express.json({ limit }),
      async (request, response) => {
        const { ip, origin } = callerOf(services, request);
        const { host, protocol } = new URL(origin);
        const adapted = {
          method: request.method,
          body: request.body ?? {},
          query: { ...request.query, nextauth: request.params.path },
          cookies: parse(request.headers.cookie ?? ''),
          headers: {
            ...request.headers,
            'x-forwarded-host': host,
            'x-forwarded-proto': protocol.slice(0, -1),
          },
        };
        await handle(adapted, response, optionsFor(services, ip));
      },
    );
}
