import '../../../src/gate/index.ts';
import {
  expect,
  fakeClock,
  hide,
  mount,
  nextTask,
  show,
  sinon,
  until,
} from '../../support/unit.js';

const MARQUEE = '<marquee>News</marquee>';

describe('what moves in a closed gate', () => {
  let stop;
  let start;
  beforeEach(() => {
    stop = sinon.spy(HTMLMarqueeElement.prototype, 'stop');
    start = sinon.spy(HTMLMarqueeElement.prototype, 'start');
  });

  async function idleGate(content, prepare) {
    const clock = fakeClock();
    const gate = mount(`<visibility-gate idle-after="1s">${content}</visibility-gate>`);
    await prepare?.(gate);
    clock.tick(1000);
    await nextTask();
    return gate;
  }

  it('rests in a hidden tab too, but not in a placeholder', async () => {
    const gate = mount(
      `<visibility-gate>${MARQUEE}<p slot="hidden">${MARQUEE}</p></visibility-gate>`,
    );
    hide();
    await until(() => stop.called);
    show();
    expect([stop.alwaysCalledOn(gate.firstChild), start.callCount]).to.eql([true, 1]);
  });

  it('rests and restarts though another throws', async () => {
    const reportError = sinon.stub(window, 'reportError');
    const gate = await idleGate(MARQUEE.repeat(2), ({ firstChild }) => {
      firstChild.stop = firstChild.start = sinon.stub().throws();
    });
    gate.markActive();
    expect([stop.callCount, start.callCount, reportError.callCount]).to.eql([1, 1, 2]);
  });

  it('leaves alone a component of a known tag that lacks what is expected, and never throws', async () => {
    const reportError = sinon.stub(window, 'reportError');
    const tags = [
      'lottie-player',
      'dotlottie-player',
      'dotlottie-wc',
      'sl-carousel',
      'wa-carousel',
      'model-viewer',
    ];
    const markup =
      tags.map((tag) => `<${tag}></${tag}>`).join('') + '<p class="swiper-initialized"></p>';
    const HALF_MADE = {
      currentState: 'playing',
      dotLottie: new EventTarget(),
      swiper: { autoplay: { running: true } },
    };
    const gate = await idleGate(`${markup}<div>${markup}</div>${MARQUEE}`, (gate) => {
      for (const element of gate.querySelector('div').children) Object.assign(element, HALF_MADE);
    });
    gate.markActive();
    await nextTask();
    expect([reportError.callCount, stop.callCount, start.callCount]).to.eql([0, 1, 1]);
  });

  it('rests when a component renders it later', async () => {
    const gate = await idleGate('<p></p>', (gate) =>
      gate.firstChild.attachShadow({ mode: 'open' }),
    );
    gate.firstChild.shadowRoot.innerHTML = MARQUEE;
    await nextTask();
    expect(stop.callCount).to.equal(1);
  });

  it('rests when a component deeper inside renders for the first time', async () => {
    let root;
    await idleGate('<div><p></p></div>', (gate) => {
      root = gate.querySelector('p').attachShadow({ mode: 'open' });
    });
    root.innerHTML = MARQUEE;
    await nextTask();
    expect(stop.callCount).to.equal(1);
  });

  it('is no longer watched in a gate that closes and opens again in one script', async () => {
    const clock = fakeClock();
    const gate = mount('<visibility-gate idle-after="1s"><p></p></visibility-gate>');
    const root = gate.firstChild.attachShadow({ mode: 'open' });
    clock.tick(1000);
    gate.markActive();
    const observe = sinon.spy(MutationObserver.prototype, 'observe');
    await nextTask();
    root.innerHTML = MARQUEE;
    await nextTask();
    expect([observe.callCount, stop.callCount]).to.eql([0, 0]);
  });

  it('goes on at once when it is moved out', async () => {
    const gate = await idleGate(`<p>${MARQUEE}</p>`);
    mount('<div></div>').append(gate.querySelector('marquee'));
    await nextTask();
    expect([stop.callCount, start.callCount]).to.eql([1, 1]);
  });

  it('plays on if it is a live stream', async () => {
    const canvas = document.createElement('canvas');
    const gate = await idleGate('<video muted loop></video>', ({ firstChild: video }) => {
      video.srcObject = canvas.captureStream();
      canvas.getContext('2d').fillRect(0, 0, 9, 9);
      return video.play();
    });
    expect([gate.state, gate.firstChild.paused]).to.eql(['idle', false]);
  });
});
