import { statementCsv } from '@offcut/billing';
import { sendFile } from '../http/attachment.ts';
import { route } from '../http/route.ts';

route('get', '/api/organizations/:id/statement', {
  on: 'organization',
  needs: 'manageBilling',
  async run({ row, request, response, context }) {
    const statement = await context.services.billing.statement(row.id, String(request.query.month));
    sendFile(response, `statement-${statement.month}.csv`, statementCsv(statement));
  },
});
