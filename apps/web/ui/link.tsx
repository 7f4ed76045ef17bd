import NextLink from 'next/link';
import type { ComponentProps } from 'react';

/** Every page is rendered on request, so prefetching would cost a request for each link in view and save none. */
export function Link(props: ComponentProps<typeof NextLink>) {
  return <NextLink prefetch={false} {...props} />;
}
