export type { Account } from './account.ts';
export { type Billing, createBilling } from './billing.ts';
export { checkBooks } from './check-books.ts';
export { reserve, settle } from './job-money.ts';
export { money, priceOf } from './prices.ts';
export { type Statement, statementCsv } from './statement.ts';
