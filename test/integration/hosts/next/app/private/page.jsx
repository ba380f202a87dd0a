'use client';

import { useState } from 'react';
import { VisibilityTimer } from 'visibility-elements/react/timer';

/** Each answer is the markup that the test hands to `window.reply`. */
const fetcher = async () => {
  const markup = await new Promise((resolve) => (window.reply = resolve));
  window.reply = undefined;
  return new Response(markup, { headers: { 'content-type': 'text/html' } });
};

export default function Page() {
  const [results, setResults] = useState(0);
  return (
    <VisibilityTimer
      poll="/rows"
      fetcher={fetcher}
      interval="100ms"
      immediate
      title={String(results)}
      onResult={() => setResults(results + 1)}
    />
  );
}
