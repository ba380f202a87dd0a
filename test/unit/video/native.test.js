import { PlayBlockedEvent } from '../../../src/video/index.ts';
import {
  expect,
  fire,
  hide,
  mount,
  nextTask,
  record,
  setVisibility,
  show,
  sinon,
  until,
} from '../../support/unit.js';

const CLIP = '/demo/clip.webm';
const VIDEO = `<video src="${CLIP}"></video>`;

const wrap = (attributes = '', content = VIDEO) =>
  mount(`<visibility-video ${attributes}>${content}</visibility-video>`);

async function playing(attributes) {
  const wrapper = wrap(attributes);
  await wrapper.media.play();
  return wrapper.media;
}

describe('<visibility-video>', () => {
  it('resumes exactly what it paused', async () => {
    const wrapper = wrap(
      '',
      `<div><p>${VIDEO}</p></div><audio src="${CLIP}"></audio>${VIDEO.repeat(3)}`,
    );
    const players = [...wrapper.querySelectorAll('video, audio')];
    const [deep, audio, userPaused, ended] = players;
    await Promise.all([deep, audio, userPaused, ended].map((player) => player.play()));
    ended.currentTime = ended.duration - 0.05;
    await until(() => ended.ended);
    userPaused.pause();
    hide();
    expect(players.map(({ paused }) => paused)).to.eql([true, true, true, true, true]);
    await nextTask();
    show();
    expect(players.map(({ paused }) => paused)).to.eql([false, false, true, true, true]);
    expect(wrapper.media).to.equal(deep);
  });

  it('keeps a pause that comes right after a return', async () => {
    const video = await playing();
    hide();
    show();
    video.pause();
    hide();
    await nextTask();
    show();
    expect(video.paused).to.equal(true);
  });

  it('ends right, with no unhandled rejection, after twenty switches on a slow source', async () => {
    const rejections = record(window, 'unhandledrejection');
    const wrapper = wrap('autoplay', '<video></video>');
    wrapper.media.src = URL.createObjectURL(new MediaSource());
    wrapper.media.play().catch(() => {});
    for (let switches = 0; switches < 20; switches++) {
      hide();
      expect(wrapper.media.paused).to.equal(true);
      if (switches % 2) await nextTask();
      show();
      await nextTask();
    }
    expect([wrapper.media.paused, wrapper.blocked, rejections]).to.eql([false, false, []]);
  });

  for (const [how, begin] of Object.entries({
    'a script': (video) => video.play().catch(() => {}),
    'its own autoplay': (video) => (video.autoplay = true),
  })) {
    it(`holds what ${how} starts while away, also with resume="manual"`, async () => {
      hide();
      const video = wrap('resume="manual"').media;
      const pauses = record(video, 'pause');
      begin(video);
      await until(() => pauses.length);
      show();
      expect(video.paused).to.equal(false);
    });
  }

  it('controls a player that is added later, and lets go of one that is taken out', async () => {
    const wrapper = wrap('', '<div></div>');
    expect(wrapper.media).to.equal(null);
    const [kept, taken] = mount(`<div>${VIDEO}${VIDEO}</div>`).children;
    wrapper.firstChild.append(kept, taken);
    await Promise.all([kept.play(), taken.play()]);
    wrapper.after(taken);
    await nextTask();
    hide();
    expect([kept.paused, taken.paused]).to.eql([true, false]);
  });

  it('still owes a resume after being removed and inserted again', async () => {
    const video = await playing();
    const wrapper = video.parentNode;
    const parent = wrapper.parentNode;
    hide();
    wrapper.remove();
    await nextTask();
    show();
    expect(video.paused).to.equal(true);
    parent.append(wrapper);
    expect(video.paused).to.equal(false);
  });

  it('leaves the players of a nested wrapper to that wrapper', async () => {
    const outer = wrap('', `<visibility-video resume="manual">${VIDEO}</visibility-video>`);
    const video = outer.querySelector('video');
    await video.play();
    hide();
    show();
    expect([video.paused, outer.media]).to.eql([true, null]);
  });

  it('keeps the position of a recording with resume="live"', async () => {
    const video = await playing('resume="live"');
    hide();
    const position = video.currentTime;
    show();
    expect([video.paused, video.seeking]).to.eql([false, false]);
    expect(video.currentTime).to.be.closeTo(position, 1);
  });

  it('lets a cast video play until the cast ends', async () => {
    const video = await playing();
    const state = sinon.stub(video.remote, 'state').get(() => 'connected');
    hide();
    expect(video.paused).to.equal(false);
    state.restore();
    fire(video.remote, 'disconnect');
    expect(video.paused).to.equal(true);
  });

  describe('with autoplay', () => {
    for (const state of ['hidden', 'prerender']) {
      it(`starts once, when the state goes from ${state} to visible`, async () => {
        setVisibility(state);
        const { media } = wrap('autoplay');
        await nextTask();
        expect(media.paused).to.equal(true);
        show();
        expect(media.paused).to.equal(false);
        media.pause();
        hide();
        show();
        expect(media.paused).to.equal(true);
      });
    }

    it('does not start under reduced motion, or when it is "false"', () => {
      expect(wrap('autoplay="false"').media.paused).to.equal(true);
      sinon.stub(window, 'matchMedia').callsFake((query) => ({ matches: /reduce\)/.test(query) }));
      expect(wrap('autoplay').media.paused).to.equal(true);
    });
  });

  describe('with src', () => {
    it('makes a video that follows its attributes', () => {
      const wrapper = wrap(`src="${CLIP}" controls muted loop="false" preload="none"`, '');
      expect(wrapper.media).to.include({
        controls: true,
        muted: true,
        loop: false,
        preload: 'none',
      });
      wrapper.media.muted = false;
      Object.assign(wrapper, { controls: false, playsinline: true, poster: 'data:,"><b>' });
      expect(wrapper.media).to.include({ controls: false, muted: false, playsInline: true });
      expect(wrapper.media.getAttribute('poster')).to.equal('data:,"><b>');
      wrapper.src = null;
      expect(wrapper.media).to.equal(null);
    });

    it('starts a new source with autoplay', async () => {
      const wrapper = wrap(`src="${CLIP}" autoplay`, '');
      await until(() => wrapper.media.currentTime);
      wrapper.src = `${CLIP}?next`;
      await until(() => wrapper.media.currentSrc.endsWith('?next') && wrapper.media.currentTime);
    });

    it('keeps its one video when the attribute changes', async () => {
      const wrapper = wrap(`src="${CLIP}"`, '');
      const video = wrapper.media;
      await nextTask();
      wrapper.setAttribute('src', `${CLIP}?next`);
      await nextTask();
      expect([...wrapper.children].map((child) => child === video)).to.eql([true]);
    });

    it("gives way to the user's own player", async () => {
      const wrapper = wrap(`src="${CLIP}"`, '');
      wrapper.insertAdjacentHTML('beforeend', '<audio></audio>');
      await nextTask();
      expect(wrapper.innerHTML).to.equal('<audio></audio>');
    });

    it('has one video in a clone, which follows the clone', () => {
      const wrapper = wrap(`src="${CLIP}"`, '');
      const clone = wrapper.parentNode.appendChild(wrapper.cloneNode(true));
      clone.loop = true;
      expect([...clone.children].map(({ loop }) => loop)).to.eql([true]);
    });
  });

  it('reports a refusal once, does not retry, and plays on a click', async () => {
    const error = new DOMException('no gesture', 'NotAllowedError');
    const play = sinon.stub(HTMLMediaElement.prototype, 'play').rejects(error);
    const wrapper = wrap('autoplay blocked', `${VIDEO}<button slot="blocked">Play</button>`);
    const button = wrapper.lastChild;
    const events = record(wrapper, 'playblocked');
    expect(button.checkVisibility()).to.equal(false);
    await nextTask();
    hide();
    show();
    wrapper.removeAttribute('blocked');
    await nextTask();
    expect([play.callCount, events.length, button.checkVisibility()]).to.eql([1, 1, true]);
    expect(events[0]).instanceOf(PlayBlockedEvent).and.include({ error, media: wrapper.media });

    play.restore();
    button.click();
    await until(() => !wrapper.hasAttribute('blocked'));
    expect([wrapper.media.paused, button.checkVisibility()]).to.eql([false, false]);
  });
});
