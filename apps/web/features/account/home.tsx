'use client';
import { signOut } from 'next-auth/react';
import { useEffect, useState } from 'react';
import { request } from './request.ts';

export function Home() {
  const [email, setEmail] = useState<string>();
  useEffect(() => {
    request<{ viewer: { email: string } | null }>('{ viewer { email } }').then(({ viewer }) =>
      setEmail(viewer?.email),
    );
  }, []);
  return (
    <>
      <h1 className="font-semibold text-2xl">Offcut</h1>
      {email ? (
        <button type="button" className="rounded border p-2" onClick={() => signOut()}>
          Sign out {email}
        </button>
      ) : (
        <a href="/sign-in">Sign in</a>
      )}
    </>
  );
}
