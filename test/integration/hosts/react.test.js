import assert from 'node:assert/strict';
import { it } from 'node:test';
import { snippet } from '../../support/snippets.js';
import { inBrowsers } from '../../support/browsers/suite.js';
import { hydratingPage, renderOnServer } from './bundle.js';

/** Counts the native listeners that the library adds and removes. */
function countSubscriptions() {
  window.calls = { addEventListener: 0, removeEventListener: 0 };
  for (const method of Object.keys(window.calls)) {
    const native = window[method];
    window[method] = (type, ...rest) => {
      if (['visibilitychange', 'keydown', 'blur'].includes(type)) window.calls[method]++;
      native.call(window, type, ...rest);
    };
  }
}

inBrowsers('the React entry', { only: ['chromium'] }, (browser) => {
  for (const react of [18, 19]) {
    const source = snippet('hook');
    const page = () => hydratingPage(browser.site, source, '<Status />', react);
    const textIs = (text) => $('main').textContent === text;

    it(`is visible on the server, with React ${react}`, () => {
      assert.equal(
        renderOnServer(source, '<Status />', react).replace(/<.*?>/g, ''),
        'live, visible',
      );
    });

    it(`hydrates in a hidden tab with no mismatch, and follows it, with React ${react}`, async () => {
      const tab = await browser.open(page(), { background: true });
      await tab.until(textIs, 'resting, hidden');
      await tab.show();
      await tab.until(textIs, 'live, visible');
      await tab.evaluate(() => {
        document.hasFocus = () => false;
        dispatchEvent(new Event('blur'));
      });
      await tab.until(textIs, 'live, blurred');
      const { errors, messages } = await tab.seen();
      assert.deepEqual(
        [errors, messages, await tab.evaluate(() => window.hydratedBy)],
        [[], [], react],
      );
    });

    it(`lets a hydrated timer rest in a pause gate below the fold, with React ${react}`, async () => {
      const tab = await browser.open(
        hydratingPage(
          browser.site,
          "import { VisibilityGate, VisibilityTimer } from 'visibility-elements/react/elements';",
          `<VisibilityGate mode="pause" watch="viewport" style={{ marginTop: 5000 }}>
            <VisibilityTimer immediate interval="1h">Score</VisibilityTimer>
          </VisibilityGate>`,
          react,
        ),
      );
      await tab.untilState('offscreen', 'visibility-timer[state]');
      await tab.watch(500);
      assert.deepEqual((await tab.seen()).ticks, []);
      await tab.evaluate(() => $('visibility-gate').scrollIntoView());
      await tab.until(() => seen.ticks.length);
      const { ticks, errors, messages } = await tab.seen();
      assert.deepEqual([ticks.map(({ reason }) => reason), errors, messages], [['start'], [], []]);
    });

    it(`says whether an element is looked at, with no flicker while hydrating, with React ${react}`, async () => {
      const source = `import { useRef, useState } from 'react';
        import { useElementVisibility } from 'visibility-elements/react';
        function Box({ id, late, options }) {
          const box = useRef(null);
          const [isThere, setThere] = useState(!late);
          const isVisible = useElementVisibility(box, options);
          const log = ((globalThis.logs ??= {})[id] ??= []);
          if (log.at(-1) !== isVisible) log.push(isVisible);
          if (late) globalThis.bringLate = () => setThere(true);
          return isThere && <p id={id} ref={box}>{String(isVisible)}</p>;
        }`;
      const boxes = `<><Box id="top" /><Box id="late" late /><div style={{ height: 5000 }} />
        <Box id="below" /><Box id="page" options={{ watch: '' }} /></>`;
      assert.doesNotMatch(renderOnServer(source, boxes, react), /false/);
      const tab = await browser.open(hydratingPage(browser.site, source, boxes, react));
      const untilBoxes = (text) =>
        tab.until((text) => $('main').innerText.split(/\s+/).join() === text, text);
      await untilBoxes('true,false,true');
      await tab.evaluate(() => window.bringLate());
      await untilBoxes('true,true,false,true');
      assert.deepEqual(await tab.evaluate(() => window.logs.top), [true]);
      await tab.evaluate(() => $('#below').scrollIntoView());
      await untilBoxes('false,false,true,true');
      await tab.hide();
      await untilBoxes('false,false,false,false');
      await tab.show();
      await untilBoxes('false,false,true,true');
      const { errors, messages } = await tab.seen();
      assert.deepEqual([errors, messages], [[], []]);
    });

    it(`has components that hydrate cleanly and hear the first tick, with React ${react}`, async () => {
      const components = `import { createRef, useState } from 'react';
        import { VisibilityGate, VisibilityTimer, VisibilityVideo } from 'visibility-elements/react/elements';
        globalThis.timer = createRef();
        function Page() {
          const [heard, setHeard] = useState([]);
          const hear = (what) => setHeard([...heard, what]);
          return <VisibilityGate className="a" hidden={false} hiddenTitle="Away" onStateChange={(e) => hear(e.state)}>
            <VisibilityVideo src="/demo/clip.webm" muted loop={false} autoPlay playsInline />
            <VisibilityTimer ref={timer} immediate interval="1h" paused={heard.length > 1} poll={false}
              onTick={(tick) => { hear(tick.reason); tick.waitUntil('done'); }} onResult={(e) => seen.results.push('ours')} />
            <output>{heard.join()}</output>
          </VisibilityGate>;
        }`;
      const tab = await browser.open(hydratingPage(browser.site, components, '<Page />', react));
      await tab.until(() => $('output').textContent === 'start' && seen.results.includes('ours'));
      await tab.hide();
      await tab.until(() => $('.a:not([hidden]) [paused]') === window.timer.current);
      const look = () => [
        $('output').textContent,
        document.title,
        $('video').muted,
        $('video').loop,
        $('video').playsInline && $('visibility-video').autoplay,
      ];
      assert.deepEqual(await tab.evaluate(look), ['start,hidden', 'Away', true, false, true]);
      const { errors, messages } = await tab.seen();
      assert.deepEqual([errors, messages], [[], []]);
    });

    it(`has components that write true and false as a <div> does, with React ${react}`, async () => {
      const source = `import { useEffect as afterMount, useState } from 'react';
        import { VisibilityGate } from 'visibility-elements/react/gate';
        function Pair() {
          const [late, setLate] = useState(false);
          afterMount(() => setLate(true), []);
          const props = { 'aria-busy': true, 'aria-hidden': false, 'data-on': true, spellCheck: false,
            draggable: false, contentEditable: false, translate: 'no', hidden: false };
          const pair = <><div {...props} /><VisibilityGate {...props} /></>;
          return <>{pair}{late && pair}</>;
        }`;
      const tab = await browser.open(hydratingPage(browser.site, source, '<Pair />', react));
      await tab.until(() => document.querySelectorAll('[state]').length === 2);
      const [div, ...others] = await tab.evaluate(() =>
        [...$('main').children].map(({ attributes }) =>
          [...attributes]
            .flatMap(({ name, value }) => (name === 'state' ? [] : `${name}=${value}`))
            .sort(),
        ),
      );
      assert.deepEqual([div.length, others, (await tab.seen()).messages], [7, [div, div, div], []]);
    });

    it(`keeps its subscription over renders and ends it on unmount, with React ${react}`, async () => {
      const tab = await browser.open(`<script>(${countSubscriptions})()</script>${page()}`);
      const calls = () => tab.evaluate(() => window.calls);
      await tab.until(() => window.hydratedBy);
      const before = await calls();
      await tab.evaluate(() => ((window.hydratedBy = 0), window.rerender()));
      await tab.until(() => window.hydratedBy);
      assert.deepEqual(await calls(), before);
      assert.equal(before.addEventListener - before.removeEventListener, 4);
      await tab.evaluate(() => window.root.unmount());
      assert.equal((await calls()).removeEventListener, before.addEventListener);
    });
  }
});
