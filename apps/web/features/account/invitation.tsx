'use client';
import { useEffect, useState } from 'react';
import { Form } from './form.tsx';
import { mutate, request } from './request.ts';

interface Data {
  viewer: { id: string } | null;
  invitation: { organizationName: string; email: string } | null;
}

const QUERY =
  'query ($token: String!) { viewer { id } invitation(token: $token) { organizationName email } }';

export function Invitation({ token = '' }: { token?: string }) {
  const [data, setData] = useState<Data | Error>();
  useEffect(() => {
    request<Data>(QUERY, { token }).then(setData, setData);
  }, [token]);
  if (!data) return <p role="status">Loading…</p>;
  if (data instanceof Error) return <p role="alert">{data.message}</p>;
  if (!data.invitation)
    return <p role="alert">This invitation is used, revoked or expired. Ask for a new one.</p>;

  const title = `Join ${data.invitation.organizationName}`;
  const accept = () => mutate('invitationAccept', { token }).then(() => 'You are now a member.');
  if (data.viewer) return <Form title={title} button="Accept" onSubmit={accept} />;
  return (
    <>
      <h1 className="font-semibold text-2xl">{title}</h1>
      <p>This invitation is for {data.invitation.email}.</p>
      <a href={`/sign-up?${new URLSearchParams({ invitation: token })}`}>Create an account</a>
      <a href={`/sign-in?${new URLSearchParams({ callbackUrl: `/invitation?token=${token}` })}`}>Sign in</a>
    </>
  );
}
