import { afterAll, beforeAll, expect, test } from 'vitest';
import { startOidcProvider } from './testing/oidc-provider.ts';
import { Service } from './testing/service.ts';

const service = Service.forTests();
let provider: Awaited<ReturnType<typeof startOidcProvider>>;
let issuer: string;
let url: string;

const apiFor = (OIDC_ISSUER) => service.addApi({ ...provider.env, OIDC_ISSUER });

beforeAll(async () => {
  provider = await startOidcProvider();
  issuer = provider.env.OIDC_ISSUER;
  url = await apiFor(issuer);
});
afterAll(() => provider.close());

async function signInAs(identity, api = url) {
  const browser = service.nobody(api);
  const error = await provider.signIn(browser, identity);
  const { viewer } = await browser.data('{ viewer { email emailVerified organizations { id } } }');
  return { viewer, error };
}

test('the first sign-in makes an account, and the next finds it although the address has changed', async () => {
  const first = await signInAs({ sub: '1', email: 'One@example.com' });
  expect(first.viewer).toMatchObject({ email: 'one@example.com', emailVerified: true, organizations: [{}] });
  expect(await signInAs({ sub: '1', email: 'moved@example.com' })).toEqual(first);
});

test('an account is linked only when both sides have verified the address', async () => {
  const person = await service.signUp();
  const { email, organizationId } = person;
  // Someone who only reads the mail would otherwise vouch for a stranger's password.
  const token = await service.mailedToken(email, 'verify');
  for (const reader of [service.nobody(), await service.signUp()])
    expect(await reader.refusal('emailVerify', { token })).toBe('WRONG_ACCOUNT');
  expect(await signInAs({ sub: '2', email })).toEqual({ viewer: null, error: 'AccountNotVerified' });
  await person.do('emailVerify', { token });
  expect(await signInAs({ sub: '2', email, email_verified: false })).toEqual({
    viewer: null,
    error: 'EmailNotVerified',
  });
  expect((await signInAs({ sub: '2', email })).viewer.organizations).toEqual([{ id: organizationId }]);
});

test("another issuer's subject of the same name is another person, and a link without an issuer still works", async () => {
  const accounts = { create: { provider: 'oidc', providerAccountId: '7' } };
  await service.backend.db.system.user.create({ data: { email: 'seven@example.com', accounts } });
  const [same, other] = [await apiFor(issuer), await apiFor(`${issuer}/other`)];
  const emailAt = async (api, email) => (await signInAs({ sub: '7', email }, api)).viewer.email;
  expect(await emailAt(same, 'renamed@example.com')).toBe('seven@example.com');
  expect(await emailAt(other, 'stranger@example.com')).toBe('stranger@example.com');
});

test('a token that was made for another sign-in is refused', async () => {
  expect(await signInAs({ sub: '3', email: 'three@example.com', nonce: 'stale' })).toEqual({
    viewer: null,
    error: 'OAuthCallback',
  });
});

test('GitHub and Google are offered only when they are configured', async () => {
  const offered = async (api) => Object.keys(await (await fetch(`${api}/api/auth/providers`)).json());
  const env = {
    GITHUB_CLIENT_ID: 'a',
    GITHUB_CLIENT_SECRET: 'b',
    GOOGLE_CLIENT_ID: 'c',
    GOOGLE_CLIENT_SECRET: 'd',
  };
  expect(await offered(service.url)).toEqual(['credentials']);
  expect(await offered(await service.addApi(env))).toEqual(['credentials', 'github', 'google']);
  await expect(service.addApi({ GITHUB_CLIENT_ID: 'a' })).rejects.toThrow(
    'Set both GITHUB_CLIENT_ID and GITHUB_CLIENT_SECRET',
  );
});
