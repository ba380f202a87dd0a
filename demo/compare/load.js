// The page script must come first. On a real site it is one tag in the head.
if (location.search === '?rest') {
  const { configurePage } = await import('../../src/page/index.ts');
  configurePage({ idleAfter: '5s' });
}
await import('./counts.js');
await import('./landing.js');
