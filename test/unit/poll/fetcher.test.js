import '../../../src/timer/index.ts';
import { create } from '../../support/pages/polling.js';
import {
  expect,
  fakeClock,
  nextTask,
  record,
  silence,
  sinon,
  tickTimes,
  until,
} from '../../support/unit.js';

describe('a fetcher', () => {
  for (const [name, fetcher, cause, told] of [
    ['is no function', 'fetch', /fetcher is not a function/, 1],
    ['returns nothing', () => {}, /must return the Response/, 1],
    ['returns data', async () => ({ status: 200, ok: true }), /must return the Response/, 1],
    ['throws', sinon.stub().throws(new Error('No token')), /failed: No token/, 0],
    ['rejects with no error', () => Promise.reject('Offline'), /failed: Offline/, 0],
  ]) {
    it(`that ${name} gives a clear error, and the content stays`, async () => {
      const messages = silence('error');
      const timer = Object.assign(create('old'), { fetcher });
      const errors = record(timer, 'tickerror');
      for (const count of [1, 2]) {
        timer.refresh();
        await until(() => errors.length === count);
      }
      expect(errors[0].error.message).to.match(cause);
      expect([timer.innerHTML, timer.status, messages().length]).to.eql(['old', 'error', told]);
    });
  }

  it('may give a body in chunks of any size, which may split a character', async () => {
    const bytes = new TextEncoder().encode('Grüße 🙂');
    const body = new ReadableStream({
      start(stream) {
        for (const range of [[0, 3], [3, 3], [3, 10], [10]])
          stream.enqueue(bytes.subarray(...range));
        stream.close();
      },
    });
    const timer = Object.assign(create('old'), { fetcher: async () => new Response(body) });
    timer.refresh();
    await until(() => timer.textContent !== 'old');
    expect(timer.textContent).to.equal('Grüße 🙂');
  });

  it('may give a body as a stream of text', async () => {
    const body = new ReadableStream({
      start(stream) {
        stream.enqueue('Grüße');
        stream.close();
      },
    });
    const timer = Object.assign(create('old'), { fetcher: async () => new Response(body) });
    timer.refresh();
    await until(() => timer.textContent !== 'old');
    expect(timer.textContent).to.equal('Grüße');
  });

  it('can be replaced while its request is pending', async () => {
    let finish;
    const timer = create('old');
    timer.fetcher = () => new Promise((resolve) => (finish = resolve));
    timer.refresh();
    timer.fetcher = () => {};
    finish(new Response('new'));
    await until(() => timer.textContent === 'new');
  });

  for (const headers of [new Headers({ 'retry-after': '60' }), { 'retry-after': '60' }]) {
    it(`whose error has a response with ${headers.constructor.name} obeys its Retry-After`, async () => {
      const clock = fakeClock();
      const timer = Object.assign(create('old'), { interval: '1s' });
      timer.fetcher = () =>
        Promise.reject(Object.assign(new Error(), { response: { status: 429, headers } }));
      const times = tickTimes(timer);
      clock.tick(1000);
      await nextTask();
      clock.tick(60_000);
      expect(times).to.eql([1000, 61_000]);
    });
  }
});
