import assert from 'node:assert/strict';

/** What the README says of its first example. */
export async function checkReadmePage(tab) {
  const counted = () => tab.evaluate(() => Number($('visibility-timer').textContent));
  await tab.until(() => $('video').currentTime && $('visibility-timer').textContent > 0);
  await tab.untilState('idle', 'visibility-gate');
  await tab.until(() => isShown('[slot=hidden]') && !isShown('p'));
  assert.equal(
    await tab.evaluate(() => getComputedStyle($('[slot=hidden]')).color),
    'rgb(128, 128, 128)',
  );
  await tab.hide();
  await tab.until(() => $('video').paused);
  const before = await counted();
  await tab.watch(1500);
  assert.equal(await counted(), before);
  await tab.show();
  await tab.until(
    (before) => !$('video').paused && $('visibility-timer').textContent > before,
    before,
  );
  await tab.assertNoErrors();
}
