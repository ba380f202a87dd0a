'use client';

import { useRouter } from 'next/navigation';
import { useState } from 'react';

export function Refresh() {
  const router = useRouter();
  return <button onClick={() => router.refresh()}>Refresh</button>;
}

export function Counter() {
  const [clicks, setClicks] = useState(0);
  return <button onClick={() => setClicks(clicks + 1)}>Clicks: {clicks}</button>;
}
