// The page script must come first. On a real site it is one tag in the head, and so is the check.
if (location.search) {
  const { configurePage } = await import('../../src/page/index.ts');
  configurePage({ idleAfter: location.search === '?rest' ? '5s' : null });
}
if (location.search === '?check') (await import('../../src/check/index.ts')).openCheck();
else await import('./counts.js');
await import('./landing.js');
