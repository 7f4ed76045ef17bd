'use client';
import { useQuery } from '@apollo/client/react';
import { count } from '../../format/numbers.ts';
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
  const query = useQuery(QUOTE, { variables: subject });
  return (
    <Loaded query={query}>
      {({ project, layout }) => {
        const { quote, papersUrl: url = '' } = project ?? layout ?? {};
        // Before the first run, an estimate of only some materials would pass for the quote.
        if (!quote?.customers.length || (quote.unquotedCopies > 0 && quote.total.placed === 0)) return null;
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
            {quote.unquotedCopies > 0 && (
              <Notice tone="warn" title="This is not the whole order">
                {count(quote.unquotedCopies, 'copy is', 'copies are')} in no finished run yet. Run the order
                to price them.
              </Notice>
            )}
            <Gaps gaps={quote.gaps} />
            <CustomerTable quote={quote} subject={subject} url={url} />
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
