// What must hold on the pages of an app where `poll` is round a framework's children.

import assert from 'node:assert/strict';

export const untilAnswers = async (tab, more) =>
  tab.until((count) => seen.results.length >= count, (await tab.seen()).results.length + more);

export async function assertFrameworkWon(tab) {
  await untilAnswers(tab, 4);
  const { errors, messages } = await tab.seen();
  assert.deepEqual([errors, messages.length], [[], 1]);
  assert.match(messages[0], /leaves a framework's children alone/);
}

async function checkButton(tab) {
  await untilAnswers(tab, 2);
  const before = await tab.evaluate(() => $('output').textContent);
  await tab.click('button');
  await tab.until((before) => $('output').textContent !== before, before);
  await untilAnswers(tab, 2);
  await tab.click('button');
  await tab.until(() => $('button').textContent === 'Clicks: 2');
  const { errors, messages } = await tab.seen();
  assert.deepEqual([errors, messages], [[], []]);
}

export const POLLING = {
  nuxt: {},
  sveltekit: { 'a client button works': async (visit) => checkButton(await visit('button')) },
  next: {
    async 'static children are replaced, and a conditional child goes back to React'(visit) {
      const tab = await visit('polling');
      await tab.until(() =>
        /^(<p>Answer \d+<\/p>){2}$/.test($('#changing').innerHTML + $('#static').innerHTML),
      );
      await tab.click('#load');
      await tab.until(() => $('#load').textContent === 'false' && $('#changing p') !== null);
      await tab.click('#load');
      await assertFrameworkWon(tab);
      assert.equal(await tab.evaluate(() => $('#changing').innerHTML), '<i>Loading</i>');
    },

    async 'a keyed list lives through router.refresh()'(visit) {
      const tab = await visit('list');
      await untilAnswers(tab, 4);
      const shown = await tab.evaluate(() => Number($('li').textContent));
      await tab.click('button');
      await tab.until(() => seen.messages.length);
      await assertFrameworkWon(tab);
      const orders = await tab.evaluate(() =>
        [...$('ul').children].map((li) => Number(li.textContent)),
      );
      assert.deepEqual(orders, [orders[0], orders[0] - 1, orders[0] - 2]);
      assert.ok(orders[0] > shown);
    },

    async 'a fetcher, busy and stale cause no hydration error'(visit) {
      const tab = await visit('private');
      const reply = async (...names) => {
        await tab.until(() => window.reply && $('[busy]') !== null);
        await tab.evaluate(
          (markup) => window.reply(markup),
          names.map((name) => `<li>${name}<input></li>`).join(''),
        );
      };
      await reply('Ann', 'Bob');
      await tab.until(() => $('[title="1"] input') !== null);
      await tab.click('input');
      await tab.type('x');
      await reply('Cy', 'Bob');
      await tab.until(() => $('[title="2"][stale]:not([fetcher])') !== null);
      const { errors, messages } = await tab.seen();
      assert.deepEqual([errors, messages.length], [[], 1]);
      assert.match(messages[0], /Give its rows ids/);
    },

    async 'the content of a Suspense is kept'(visit) {
      const tab = await visit('suspense');
      await tab.until(() => $('[status=error]')?.textContent === 'Loaded');
      await tab.assertNoErrors();
    },

    'a client button works': async (visit) => checkButton(await visit('button')),

    async 'a timer rests in a hidden Activity'(visit) {
      const tab = await visit('polling');
      await untilAnswers(tab, 2);
      await tab.click('#show');
      await tab.until(() => !isShown('#static'));
      await tab.evaluate(() => {
        window.ticks = 0;
        $('#static').addEventListener('tick', () => window.ticks++);
      });
      await untilAnswers(tab, 4);
      assert.equal(await tab.evaluate(() => window.ticks), 0);
      await tab.click('#show');
      await tab.until(() => window.ticks);
    },
  },
};
