import '../../../src/video/index.ts';
import { FakePlayer } from '../../support/fakes/fake-player.js';
import {
  expect,
  fakeClock,
  fire,
  hide,
  mount,
  nextTask,
  record,
  show,
  sinon,
} from '../../support/unit.js';

function playing(properties = {}, attributes = '') {
  const { media } = mount(`<visibility-video ${attributes}><fake-player></visibility-video>`);
  media.userSets(false);
  return Object.assign(media, properties);
}

describe('a player that the page wants to stay paused', () => {
  it("does so if the page pauses it on the return's statechange", () => {
    const wrapper = mount('<visibility-video><fake-player></fake-player></visibility-video>');
    wrapper.media.userSets(false);
    hide();
    wrapper.addEventListener('statechange', () => wrapper.media.pause(), { once: true });
    for (const step of [show, hide, show]) step();
    expect(wrapper.media.paused).to.equal(true);
  });
});

describe('a player that is given a new source while it is held', () => {
  for (const [attributes, paused] of [
    ['', true],
    ['autoplay', false],
  ]) {
    it(`is ${paused ? 'not ' : ''}started on the return, with "${attributes}"`, () => {
      const { media } = mount(
        `<visibility-video ${attributes}><streaming-player></visibility-video>`,
      );
      media.userSets(false);
      media.progress();
      hide();
      media.load();
      show();
      expect(media.paused).to.equal(paused);
    });
  }
});

describe('a custom player', () => {
  it('is controlled when it is upgraded later', async () => {
    const wrapper = mount('<visibility-video><late-player></late-player></visibility-video>');
    hide();
    customElements.define('late-player', class extends FakePlayer {});
    wrapper.firstChild.userSets(false);
    await nextTask();
    expect(wrapper.media.paused).to.equal(true);
  });

  it('is found in open shadow roots, also when it is added there later', async () => {
    const host = mount('<visibility-video><div></div></visibility-video>').firstChild;
    host.attachShadow({ mode: 'open' }).innerHTML = '<fake-player></fake-player>';
    host.shadowRoot.firstChild.userSets(false);
    hide();
    host.shadowRoot.append(document.createElement('fake-player'));
    await nextTask();
    host.shadowRoot.lastChild.userSets(false);
    expect([...host.shadowRoot.children].map(({ paused }) => paused)).to.eql([true, true]);
  });

  it('that holds another is driven once, through the outer one', async () => {
    const outer = playing();
    const inner = outer.appendChild(document.createElement('fake-player'));
    inner.userSets(false);
    await nextTask();
    hide();
    expect([outer.commands, inner.commands]).to.eql([['pause'], []]);
  });

  it('has no getter read that may load a script', () => {
    const player = document.createElement('fake-player');
    const remote = sinon.spy();
    Object.setPrototypeOf(player, Object.create(FakePlayer.prototype, { remote: { get: remote } }));
    mount('<visibility-video></visibility-video>').append(player);
    hide();
    expect(remote.callCount).to.equal(0);
  });

  it('is looked for only in what changes', async () => {
    const wrapper = mount('<visibility-video><p><b></b></p></visibility-video>');
    await nextTask();
    const looked = sinon.spy();
    Object.defineProperty(wrapper.querySelector('b'), 'play', { get: looked });
    wrapper.firstChild.append(document.createElement('i'), document.createElement('fake-player'));
    await nextTask();
    expect(looked.callCount).to.equal(0);
    hide();
    expect(looked.callCount).to.be.above(0);
  });

  it('is resumed when our pause lands after the return', () => {
    const player = playing({ lag: true });
    hide();
    show();
    player.land();
    expect([player.paused, player.commands]).to.eql([false, ['pause', 'play']]);
  });

  it('is paused when our play lands after leaving again', () => {
    const player = playing();
    hide();
    player.lag = true;
    show();
    hide();
    player.land();
    expect(player.paused).to.equal(true);
    show();
    player.land();
    expect(player.paused).to.equal(false);
  });

  it("keeps the user's pause when it never obeyed ours", () => {
    const clock = fakeClock();
    const player = playing({ pause() {} });
    hide();
    show();
    clock.tick(3000);
    player.userSets(true);
    expect(player.paused).to.equal(true);
  });

  it('is not restarted after an end that is only an event', () => {
    const player = playing();
    fire(player, 'ended');
    hide();
    show();
    expect(player.commands).to.eql([]);
  });

  it('is resumed whatever number of loadstart events it sends', () => {
    const player = playing();
    hide();
    fire(player, 'loadstart');
    fire(player, 'loadstart');
    show();
    expect(player.paused).to.equal(false);
  });

  it('may throw, or reject with nothing, without harm to the next player', async () => {
    const rejections = record(window, 'unhandledrejection');
    const faulty = playing({ play: () => Promise.reject() });
    const throwing = playing({
      pause() {
        throw new Error('not ready');
      },
    });
    const sound = playing();
    faulty.after(throwing, sound);
    await nextTask();
    hide();
    expect(sound.paused).to.equal(true);
    show();
    await nextTask();
    await nextTask();
    expect([sound.paused, faulty.parentNode.blocked, rejections]).to.eql([false, false, []]);
  });

  it('seeks again when a stream grows after the return, unless the viewer has rewound', () => {
    for (const [rewound, expected] of [
      [0, 60],
      [10, 10],
    ]) {
      const clock = fakeClock();
      let end = 40;
      const seekable = { length: 1, end: () => end };
      const player = playing({ duration: end, seekable, currentTime: 20 }, 'resume="live"');
      hide();
      clock.tick(40_000);
      show();
      player.currentTime -= rewound;
      player.duration = end = 80;
      player.dispatchEvent(new Event('durationchange'));
      expect(player.currentTime).to.equal(expected);
      clock.restore();
    }
  });

  for (const live of [{ duration: Infinity }, { duration: 140, streamType: 'live' }]) {
    it(`jumps from far behind to near the edge of a live stream of duration ${live.duration}`, () => {
      const seekable = { length: 1, end: () => 140 };
      const player = playing({ ...live, seekable, currentTime: 20 }, 'resume="live"');
      hide();
      show();
      expect(player).to.include({ currentTime: 110, paused: false });
    });
  }
});
