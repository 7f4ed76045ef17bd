'use client';
import { useQuery } from '@apollo/client/react';
import { count } from '../../format/numbers.ts';
import { useFormat } from '../../format/use-format.tsx';
import { Loaded } from '../../ui/loaded.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Section } from '../../ui/page.tsx';
import { PaperButton } from '../order/papers.tsx';
import { useProject } from '../shell/project.tsx';
import { CustomerTable } from './customer-table.tsx';
import { Gaps } from './gaps.tsx';
import { QUOTE, type QuoteSubject } from './operations.ts';
import { TermsButton, TermsText } from './terms.tsx';

function QuoteSection({ title, subject }: { title: string; subject: QuoteSubject }) {
  const { money } = useFormat();
  const query = useQuery(QUOTE, { variables: subject });
  return (
    <Loaded query={query}>
      {({ project, layout }) => {
        const { quote, papersUrl: url = '' } = project ?? layout ?? {};
        if (!quote?.customers.length) return null;
        return (
          <Section
            title={title}
            description={<TermsText />}
            actions={
              <>
                <TermsButton />
                <PaperButton url={url} paper="quote.xlsx">
                  XLSX
                </PaperButton>
                <PaperButton url={url} paper="quote.csv">
                  CSV
                </PaperButton>
              </>
            }
          >
            {quote.estimatedCopies > 0 && (
              <Notice>
                {count(quote.estimatedCopies, 'copy is', 'copies are')} on no layout yet. Their prices are
                estimates, from a trial nest on today's free stock and on what is to buy.
              </Notice>
            )}
            <Gaps gaps={quote.gaps} />
            <CustomerTable quote={quote} subject={subject} url={url} />
            {project?.stockCents ? (
              <p className="text-muted">
                The order's layouts use{' '}
                <span className="font-medium text-ink">{money(project.stockCents)}</span> of stock, re-cuts
                included.
              </p>
            ) : null}
          </Section>
        );
      }}
    </Loaded>
  );
}

export const ProjectQuote = () => (
  <QuoteSection title="Quote" subject={{ id: useProject().id, isLayout: false }} />
);

export const LayoutQuote = ({ id }: { id: string }) => (
  <QuoteSection title="By customer" subject={{ id, isLayout: true }} />
);
