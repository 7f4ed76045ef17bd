import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';

const KEY = 'sk_test_mock';
const WEBHOOK_SECRET = 'whsec_mock';

/** Stands in for Stripe on loopback: it opens checkout sessions, and signs events as Stripe does. */
export async function startStripeMock() {
  const sessions = [];
  const state = { isDown: false };
  const server = createServer(async (request, response) => {
    const form = new URLSearchParams(await text(request));
    const answer = (status, body) =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    if (
      state.isDown ||
      request.url !== '/v1/checkout/sessions' ||
      request.headers.authorization !== `Bearer ${KEY}`
    )
      return answer(400, { error: { type: 'invalid_request_error', message: 'Refused' } });
    const id = `cs_test_${sessions.length + 1}`;
    const session = {
      id,
      url: `${url}/pay/${id}`,
      amount_total: Number(form.get('line_items[0][price_data][unit_amount]')),
      currency: form.get('line_items[0][price_data][currency]'),
      metadata: { offcutTopUp: form.get('metadata[offcutTopUp]') },
      success_url: form.get('success_url'),
      payment_intent: `pi_${id}`,
      payment_status: 'paid',
    };
    sessions.push(session);
    return answer(200, session);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  return {
    sessions,
    state,
    env: { STRIPE_SECRET_KEY: KEY, STRIPE_WEBHOOK_SECRET: WEBHOOK_SECRET, STRIPE_API_URL: url },
    /** A webhook's body and its signature header. */
    event(type, object, { secret = WEBHOOK_SECRET, time = Math.floor(Date.now() / 1000) } = {}) {
      // Indented as Stripe's are, so a body that was parsed and written again fails its signature.
      const body = JSON.stringify({ id: `evt_${time}`, object: 'event', type, data: { object } }, null, 2);
      const signature = createHmac('sha256', secret).update(`${time}.${body}`).digest('hex');
      return [Buffer.from(body), `t=${time},v1=${signature}`];
    },
    close: () => server.close().closeAllConnections(),
  };
}
