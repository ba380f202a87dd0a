import assert from 'node:assert/strict';
import { before, it } from 'node:test';
import { build } from 'vite';
import { ordersAt } from '../../demo/server.js';
import { inBrowsers } from '../support/browsers/suite.js';
import { panelTexts } from '../support/pages/check.js';
import { waitFor } from '../support/wait.js';

before(() => build({ mode: 'demo', logLevel: 'warn' }));

inBrowsers('the built demo', { only: ['chromium'] }, (browser) => {
  async function open(prepare, path = 'demo/more.html') {
    const tab = await browser.visit(`${browser.site.origin}/demo/dist/${path}`, { prepare });
    await tab.page.addScriptTag({ url: '/test/support/pages/page-helpers.js' });
    return tab;
  }

  const openFirst = (prepare) => open(prepare, 'index.html');

  it('shows the three elements alive on the first screen of a phone, and what they did meanwhile', async () => {
    const tab = await openFirst((page) => page.setViewport({ width: 375, height: 667 }));
    await tab.until(
      () => $('#three video').currentTime && $('#three visibility-timer').textContent > 1,
    );
    await tab.hide();
    await tab.until(() => isShown('#three [slot=hidden]'));
    await tab.watch(1500);
    await tab.show();
    const stories = await tab.evaluate(() => $('.stories').textContent.trim().split(/\n\s*/));
    assert.match(stories.join(), /^Was hidden for [1-9]\d* s,Played for 0\.\d s,Ticked 0 times$/);
    assert.ok(await tab.evaluate(() => $('#three').getBoundingClientRect().bottom <= innerHeight));
  });

  it('opens the check on the landing page with one click', async () => {
    const tab = await openFirst();
    await Promise.all([tab.page.waitForNavigation(), tab.page.click('.button')]);
    await waitFor(async () =>
      /Slider below “The Corner Bakery”/.test(await tab.evaluate(panelTexts)),
    );
  });

  it('has a carousel, a number and a video that stop untouched, and resume after input', async () => {
    const tab = await open((page) => page.setViewport({ width: 1280, height: 800 }));
    const look = () =>
      tab.evaluate(() => [
        $('#rest swiper-container').swiper.realIndex,
        $('#rest visibility-timer').textContent,
        $('#rest video').currentTime,
      ]);
    async function untilAllMove(see = look) {
      const from = await see();
      for (const at of from.keys()) await waitFor(async () => (await see())[at] !== from[at]);
    }
    // On a slow machine, the gate would become idle before each has begun to move.
    await untilAllMove(async () => {
      for (const place of [60, 70]) await tab.moveMouse(place, place);
      return look();
    });
    await tab.until(() => $('#rest .badge').textContent === 'idle');
    await tab.watch(400);
    const resting = await look();
    await tab.watch(1500);
    assert.deepEqual(
      [await look(), await tab.evaluate(() => isShown('#rest figcaption'))],
      [resting, true],
    );
    await tab.moveMouse(50, 50);
    await untilAllMove();
  });

  it('slows only the copy of a script that is in a gate', async () => {
    const tab = await open();
    await tab.click('nav [href="#scripts"]');
    const rates = () =>
      tab.evaluate(() =>
        [...document.querySelectorAll('#scripts output')].map(({ value }) => +value),
      );
    await waitFor(async () => (await rates()).every((rate) => rate > 8));
    await waitFor(async () => {
      const [gated, plain] = await rates();
      return gated > 0 && gated <= 5 && plain > 8;
    });
  });

  it('shows a visitor who comes back what happened', async () => {
    const tab = await openFirst();
    await tab.until(() => $('#our-ticks').getAttribute('d'));
    await tab.hide();
    await tab.watch(4000);
    await tab.show();
    await tab.until(() => $('#saved-count').textContent > 0 && $('[data-state=hidden]') !== null);
    const [story, saved] = await tab.evaluate(() => [
      $('#story').textContent,
      $('#saved-count').textContent,
    ]);
    assert.match(story, new RegExp(`setInterval ran ${saved} times and the timer ran 0 times`));
    await tab.assertNoErrors();
  });

  it('shows one landing page twice, and only the copy with the script comes to rest', async () => {
    const tab = await openFirst((page) => page.setViewport({ width: 375, height: 800 }));
    await Promise.all([tab.page.waitForNavigation(), tab.page.click('[href$="compare.html"]')]);
    const countsOf = (copy) =>
      tab.page.$$eval(`#${copy} dd`, (all) => all.map((each) => +each.textContent));
    const isBusy = ([frames, timers, animations]) => frames > 8 && timers > 5 && animations >= 3;
    const rests = ([frames, timers, animations]) => frames + animations === 0 && timers <= 2;
    await waitFor(async () => isBusy(await countsOf('with')));
    await waitFor(async () => rests(await countsOf('with')) && isBusy(await countsOf('without')));
    await tab.page.hover('#with iframe');
    await waitFor(async () => isBusy(await countsOf('with')));
    assert.ok(await tab.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  });

  it('shows one poll in two windows', async () => {
    const first = await openFirst();
    const latestIn = (page) => page.$eval('#answers', (list) => list.firstChild?.textContent ?? '');
    await waitFor(async () => /this window/.test(await latestIn(first.page)));
    const opened = new Promise((resolve) => first.page.once('popup', resolve));
    await first.click('#poll button');
    const second = await opened;
    await second.waitForSelector('#answers li');
    await waitFor(async () => {
      const latest = await Promise.all([first.page, second].map(latestIn));
      return /by this window,.*by window \w|by window \w+,.*by this window/.test(latest);
    });
    await second.close();
  });

  it('has a prompt, a lazy gate, a feed and a live score that work', async () => {
    const tab = await open();
    await tab.evaluate(() => {
      $('#prompt').scrollIntoView();
      $('#prompt visibility-gate').idleAfter = '1s';
    });
    await tab.until(() => isShown('#prompt [slot=idle]'));
    await tab.click('[slot=idle]');
    await tab.until(() => isShown('#delete') && $('#deleted').textContent.endsWith('0'));

    await tab.evaluate(() => $('#lazy').scrollIntoView());
    await tab.frames();
    assert.equal(await tab.evaluate(() => $('#lazy .readout')), null);
    await tab.evaluate(() => void ($('#lazy .scroller').scrollTop = 240));
    await tab.until(() => $('#lazy .readout') !== null);

    const playing = (wanted) =>
      [...document.querySelectorAll('#feed video')].map(({ paused }) => +!paused).join('') ===
      wanted;
    await tab.evaluate(() => $('#feed').scrollIntoView());
    await tab.until(playing, '100');
    await tab.evaluate(() => void ($('#feed .scroller').scrollTop = 1e4));
    await tab.until(playing, '001');

    await tab.hide();
    await tab.show();
    assert.match(await tab.evaluate(() => $('#log').textContent), /hidden → visible/);

    await tab.until(() => $('#score [status=ok]')?.textContent.trim() === '2 : 1');
    await tab.evaluate(() => void ($('#score visibility-timer').poll = 'wrong'));
    await tab.until(() => $('#score [status=error]')?.textContent.trim() === '2 : 1');
    await tab.assertNoErrors();
  });

  it('shows that a clip in a gate stood still while it was scrolled away', async () => {
    const tab = await open();
    const playedMore = (gated, plain) => {
      const [first, second] = [...document.querySelectorAll('#moving output')].map((o) => +o.value);
      return first > gated && second - first > plain;
    };
    await tab.evaluate(() => $('#moving').scrollIntoView());
    await tab.until(playedMore, 0, -1);
    await tab.evaluate(() => void ($('#moving .scroller').scrollTop = 400));
    await tab.until(playedMore, 0, 1.5);
    await tab.evaluate(() => void ($('#moving .scroller').scrollTop = 0));
    await tab.until(() => !$('#moving video').paused);
  });

  it('has a live table in which one can type, scroll and select while rows come and go', async () => {
    let step = 0;
    browser.site.route('/demo/dist/demo/orders.html', (_, response) =>
      response.writeHead(200, { 'content-type': 'text/html' }).end(ordersAt(step)),
    );
    const tab = await open();
    const advance = async (to) => {
      step = to;
      await tab.evaluate(() => $('#orders visibility-timer').refresh());
      await tab.until((id) => $(id) !== null, /order-\d+/.exec(ordersAt(to))[0].replace(/^/, '#'));
    };
    await advance(0);
    await tab.click('#order-1003 input');
    await tab.type('Sent ');
    await advance(9);
    await tab.type('today');
    assert.equal(await tab.evaluate(() => $('#order-1003 input').value), 'Sent today');

    await tab.evaluate(() => {
      document.activeElement.blur();
      $('#order-1015').scrollIntoView({ block: 'center' });
      getSelection().selectAllChildren($('#order-1015').cells[1]);
    });
    await tab.until(() => !$('#order-1003'));
    await tab.frames();
    const look = () => [
      String(getSelection()),
      Math.round($('#order-1015').getBoundingClientRect().top),
    ];
    const before = await tab.evaluate(look);
    await advance(10);
    await tab.frames();
    const [selected, top] = await tab.evaluate(look);
    assert.equal(selected, 'Bakery');
    // A scroll position is a whole number of pixels, and a row's height is not.
    assert.ok(Math.abs(top - before[1]) <= 1, `${before[1]} became ${top}`);
  });

  it('links to the manual, whose own links work', async () => {
    const { page } = await openFirst();
    for (const link of ['nav a', 'a[href$="timer.html"]', 'a[href*="#what-a-poll-may-change"]']) {
      await Promise.all([page.waitForNavigation(), page.click(link)]);
    }
    assert.equal(
      await page.$eval(':target', ({ textContent }) => textContent),
      'What a poll may change',
    );
  });

  it('breaks no word of its table on a phone', async () => {
    const tab = await open((page) => page.setViewport({ width: 320, height: 600 }));
    await tab.until(() => $('#orders td') !== null);
    const lines = await tab.evaluate(() =>
      [...document.querySelectorAll('#orders :is(th, td:not(:last-child))')].map((cell) => {
        const range = new Range();
        range.selectNodeContents(cell);
        return range.getClientRects().length;
      }),
    );
    assert.deepEqual([...new Set(lines)], [1]);
    assert.ok(
      await tab.evaluate(() => $('#orders .stage').scrollWidth <= $('#orders .stage').clientWidth),
    );
  });

  it('can be driven by keyboard, and keeps typed text as text', async () => {
    const tab = await open();
    const { keyboard } = tab.page;
    const tabTo = async (selector) => {
      for (
        let presses = 0;
        !(await tab.evaluate((s) => $(s).matches(':focus'), selector));
        presses++
      ) {
        assert.ok(presses < 150, `${selector} is out of reach`);
        await keyboard.press('Tab');
      }
    };
    await tabTo('[name=hidden-title]');
    await keyboard.type('"><img>');
    await tabTo('#timer [name=paused]');
    await keyboard.press('Space');
    await tabTo('#timer button');
    await keyboard.press('Enter');
    await tab.until(() => /Copied|Selected/.test($('#timer button').textContent));
    assert.deepEqual(
      await tab.evaluate(() => [
        $('#timer pre').textContent,
        $('#gate visibility-gate').hiddenTitle,
        $('img'),
      ]),
      ['<visibility-timer interval="2s" paused></visibility-timer>', '"><img>', null],
    );
  });

  for (const path of ['index.html', 'demo/more.html']) {
    for (const [value, width] of [
      ['light', 320],
      ['dark', 320],
      ['light', 1200],
      ['dark', 1200],
    ]) {
      it(`${path} is clean under axe, and fits, when ${value} and ${width} pixels wide`, async () => {
        const tab = await open(async (page) => {
          await page.setViewport({ width, height: 800 });
          await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
        }, path);
        await tab.hide();
        await tab.show();
        await tab.page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
        const violations = await tab.evaluate(async () =>
          (await window.axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        );
        assert.deepEqual(violations, []);
        assert.ok(await tab.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
      });
    }
  }
});
