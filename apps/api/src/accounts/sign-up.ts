import type { LengthUnit } from '@offcut/db';
import { Refusal } from '@offcut/runtime';
import { throttle } from '../access/throttle.ts';
import { checkEmail, checkName, type Optional } from '../input/checks.ts';
import { hashPassword } from '../logins/password.ts';
import { invitationFor, join } from '../members/open-invitations.ts';
import { createFirstOrganization } from '../organizations/first-organization.ts';
import type { Services } from '../services.ts';
import { mailToken } from './mailed-tokens.ts';
import { checkNewPassword } from './new-password.ts';

interface SignUp
  extends Optional<{ name: string; organizationName: string; unit: LengthUnit; invitationToken: string }> {
  readonly email: string;
  readonly password: string;
}

/** Returns the id of the organization that the new user has made or joined. */
export async function signUp(services: Services, input: SignUp, ip: string): Promise<string> {
  const email = checkEmail(input.email);
  const password = checkNewPassword(input.password, 'password');
  const name = checkName(input.name || undefined);
  const organizationName = checkName(input.organizationName || undefined, 'organizationName');
  const invitation = input.invitationToken
    ? await invitationFor(services, input.invitationToken, email)
    : undefined;
  if (!invitation && !services.settings.isSignUpOpen)
    throw new Refusal('SIGN_UP_CLOSED', 'You need an invitation to use this service.');
  await throttle(services, `sign-up ${ip}`, services.settings.signUpsPerHour, 60);

  const data = { email, name, passwordHash: await hashPassword(password, services.settings.passwordCost) };
  const [user] = await services.db.system.user.createManyAndReturn({ data, skipDuplicates: true });
  if (!user)
    throw new Refusal('EMAIL_TAKEN', 'This address has an account. Sign in, or reset its password.', 'email');
  await mailToken(services, user, 'VERIFY_EMAIL');
  if (invitation) return join(services, invitation, user);
  return (await createFirstOrganization(services, user, organizationName, input.unit ?? undefined)).id;
}
