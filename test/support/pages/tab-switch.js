import assert from 'node:assert/strict';

/** The product's main promise, on a plain page with this one script tag. */
export async function checkTabSwitch(open, scriptTag) {
  const tab = await open(`${scriptTag}
    <button onclick="for (const video of document.querySelectorAll('video')) video.play()">Play</button>
    <button id="pause" onclick="$('#mine').pause()">Pause mine</button>
    <visibility-gate><p id="here">here</p><p id="away" slot="hidden">away</p></visibility-gate>
    <visibility-video>
      <video id="film" src="/demo/clip.webm" loop height="80"></video>
      <video id="mine" src="/demo/clip.webm" loop height="80"></video>
    </visibility-video>
    <visibility-timer interval="100ms"></visibility-timer>`);
  const look = () =>
    tab.evaluate(() => ({
      state: $('visibility-gate').getAttribute('state'),
      shown: ['#here', '#away'].filter(isShown),
      playing: ['#film', '#mine'].filter((id) => !$(id).paused),
    }));

  await tab.click('button');
  await tab.until(() => $('#film').currentTime && $('#mine').currentTime && seen.ticks.length);
  await tab.click('#pause');
  await tab.until(() => $('#mine').paused);

  await tab.hide();
  const ticks = (await tab.seen()).ticks.length;
  await tab.watch(1200);
  assert.deepEqual(await look(), { state: 'hidden', shown: ['#away'], playing: [] });
  assert.equal((await tab.seen()).ticks.length, ticks);
  const position = await tab.evaluate(() => $('#film').currentTime);

  await tab.show();
  await tab.until((ticks) => seen.ticks.length > ticks + 1, ticks);
  await tab.until((position) => $('#film').currentTime > position, position);
  assert.deepEqual(await look(), { state: 'visible', shown: ['#here'], playing: ['#film'] });
  assert.equal((await tab.seen()).ticks[ticks].reason, 'return');
  await tab.assertNoErrors();
}
