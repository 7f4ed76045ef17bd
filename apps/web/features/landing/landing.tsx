import { ArrowRight } from 'lucide-react';
import { cookies } from 'next/headers';
import { moneyFormat } from '../../format/money.ts';
import { ButtonLink } from '../../ui/button.tsx';
import { Logo } from '../../ui/logo.tsx';
import { paths } from '../shell/paths.ts';
import { readOffer } from './offer.ts';
import { Steps, Strengths } from './pitch.tsx';
import { Prices } from './prices.tsx';
import { Showcase } from './showcase.tsx';

const COLUMN = 'mx-auto w-full max-w-7xl px-4 sm:px-8';

export async function Landing() {
  const offer = await readOffer();
  const { currency, welcomeCents } = offer.priceList;
  // This only picks the buttons. A login that has ended leads to the sign-in page.
  const hasLogin = (await cookies()).getAll().some(({ name }) => name.endsWith('next-auth.session-token'));
  const maySignUp = !hasLogin && offer.service.signUpOpen;
  const start = (
    <ButtonLink href={maySignUp ? '/sign-up' : paths.app} variant="primary" size="lg">
      {maySignUp ? 'Start nesting' : 'Open your projects'}
      <ArrowRight />
    </ButtonLink>
  );

  return (
    <>
      <header className={`${COLUMN} flex h-18 items-center gap-2`}>
        <Logo />
        <ButtonLink href="#prices" variant="ghost" className="ml-auto max-sm:hidden">
          Prices
        </ButtonLink>
        <ButtonLink href={hasLogin ? paths.app : paths.signIn()} className="max-sm:ml-auto">
          {hasLogin ? 'Projects' : 'Sign in'}
        </ButtonLink>
        {maySignUp && <ButtonLink href="/sign-up">Sign up</ButtonLink>}
      </header>
      <main className={`${COLUMN} flex flex-col gap-20 pt-6 pb-24 lg:gap-28 lg:pt-12`}>
        <div className="grid items-center gap-x-14 gap-y-10 lg:grid-cols-[5fr_8fr]">
          <div>
            <p className="eyebrow">Nesting for metal, wood, fabric and leather</p>
            <h1 className="mt-4 font-semibold text-5xl leading-[1.04] tracking-[-0.03em] xl:text-6xl">
              More parts from every sheet.
            </h1>
            <p className="mt-5 max-w-lg text-lg text-muted leading-relaxed">
              Drop your drawings, say what stock you have, and watch the layout tighten. A minute later you
              have a file for your cutter.
            </p>
            <div className="mt-8">{start}</div>
            {maySignUp && welcomeCents > 0 && (
              <p className="mt-3 text-muted">
                Your first {moneyFormat(currency)(welcomeCents)} of runs are free. No card needed.
              </p>
            )}
          </div>
          <Showcase />
        </div>
        <Steps />
        <Strengths />
        <Prices offer={offer} />
        <section className="mat flex flex-wrap items-center justify-between gap-6 rounded-xl border p-8 sm:p-10">
          <h2 className="font-semibold text-2xl tracking-tight">Have an order to cut today?</h2>
          {start}
        </section>
      </main>
      <footer className="border-t">
        <div className={`${COLUMN} flex flex-wrap items-center justify-between gap-3 py-6`}>
          <Logo />
          <p className="text-muted">
            No trackers. Your drawings stay yours, to export or delete at any time.
          </p>
        </div>
      </footer>
    </>
  );
}
