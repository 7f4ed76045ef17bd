import { Greeting } from '../../../features/account/pieces.tsx';
import { SignUpForm } from '../../../features/account/sign-up.tsx';
import { readOffer } from '../../../features/landing/offer.ts';
import { paths } from '../../../features/shell/paths.ts';
import { moneyFormat } from '../../../format/money.ts';
import { ButtonLink } from '../../../ui/button.tsx';

export const metadata = { title: 'Create an account' };

export default async function Page() {
  const { service, priceList } = await readOffer();
  if (!service.signUpOpen)
    return (
      <>
        <Greeting title="You need an invitation">Ask an admin of your workshop to invite you.</Greeting>
        <ButtonLink href={paths.signIn()}>Sign in</ButtonLink>
      </>
    );
  const { currency, welcomeCents } = priceList;
  return (
    <>
      <Greeting title="Create your account">
        {welcomeCents > 0 && `It comes with ${moneyFormat(currency)(welcomeCents)} of credit.`}
      </Greeting>
      <SignUpForm />
    </>
  );
}
