import assert from 'node:assert/strict';
import { it } from 'node:test';
import { checkMoveTo, movable } from '../support/pages/other-window.js';
import { AUTOMATED, inBrowsers } from '../support/browsers/suite.js';

inBrowsers('elements that are moved', {}, ({ open }) => {
  it("to a frame keep their styles, and follow that frame's viewport and input", async () => {
    const tab = await open(`${movable()}<iframe srcdoc="<body style='height: 900px'>"></iframe>`);
    await tab.evaluate(() => {
      window.gate = $('visibility-gate');
      window.gate.watch = 'viewport';
      frames[0].document.body.append($('main'));
    });
    await tab.until(() => window.gate.state === 'visible');
    assert.equal(await tab.evaluate(() => getComputedStyle(window.gate).display), 'flow-root');
    await tab.evaluate(() => frames[0].scrollTo(0, 900));
    await tab.until(() => window.gate.state === 'offscreen');
    await tab.evaluate(() => document.body.prepend(window.gate));
    await tab.untilState('visible');
    assert.equal(await tab.evaluate(() => getComputedStyle(window.gate).display), 'flow-root');
    await tab.assertNoErrors();
  });
});

inBrowsers('elements that are moved', { only: AUTOMATED }, ({ open }) => {
  it("to a popup go on while the opener's tab is hidden", async () =>
    checkMoveTo(await open(movable(() => window.open('', '', 'popup,width=300,height=300')))));
});
