import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

const KEY_BYTES = 32;

/** At the default power of 15, one of the settings that OWASP recommends: 32 MB, three times over. */
const costOf = (power: number) => ({ N: 2 ** power, r: 8, p: 3 });

function derive(password: string, salt: Buffer, cost: ReturnType<typeof costOf>): Promise<Buffer> {
  return new Promise((resolve, reject) => {
    const options = { ...cost, maxmem: 256 * cost.N * cost.r };
    scrypt(password.normalize('NFKC'), salt, KEY_BYTES, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}

/** The hash names its cost, so that the cost can be raised. */
export async function hashPassword(password: string, power: number): Promise<string> {
  const cost = costOf(power);
  const salt = randomBytes(16);
  const key = await derive(password, salt, cost);
  return ['scrypt', cost.N, cost.r, cost.p, salt.toString('base64url'), key.toString('base64url')].join('$');
}

/** Takes as long when there is no hash, so that the time does not tell whether an account exists. */
export async function passwordMatches(
  password: string,
  hash: string | null | undefined,
  power: number,
): Promise<boolean> {
  if (!hash) {
    await hashPassword(password, power);
    return false;
  }
  const [, N, r, p, salt, key] = hash.split('$');
  const derived = await derive(password, Buffer.from(salt, 'base64url'), {
    N: Number(N),
    r: Number(r),
    p: Number(p),
  });
  return timingSafeEqual(derived, Buffer.from(key, 'base64url'));
}
