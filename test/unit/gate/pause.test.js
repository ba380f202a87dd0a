import { html, LitElement } from 'lit';
import { createVisibility } from '../../../src/core/index.ts';
import { VisibilityController } from '../../../src/index.ts';
import '../../support/fakes/fake-player.js';
import {
  afterTest,
  expect,
  fakeClock,
  fire,
  mount,
  nextTask,
  record,
  silence,
  tickTimes,
  until,
} from '../../support/unit.js';

const TIMER = '<visibility-timer interval="400ms"></visibility-timer>';
const markupOf = (content, attributes = 'mode="pause" idle-after="1s"') =>
  `<visibility-gate ${attributes}>${content}</visibility-gate>`;
const gateOf = (...parts) => mount(markupOf(...parts));
const timerIn = (element) => element.querySelector('visibility-timer');

customElements.define(
  'resting-card',
  class extends LitElement {
    render() {
      return html`<visibility-gate mode="pause" watch="viewport"><slot></slot></visibility-gate>`;
    }
  },
);

customElements.define(
  'own-widget',
  class extends LitElement {
    visibility = new VisibilityController(this);
  },
);

describe('a gate with mode="pause"', () => {
  let clock;
  beforeEach(() => (clock = fakeClock()));

  it('leaves its content shown and focused, and stops what moves', async () => {
    const gate = gateOf('<input>');
    const field = gate.firstChild;
    const spin = field.animate({ opacity: 0.5 }, { duration: 1000, iterations: Infinity });
    field.focus();
    clock.tick(1000);
    await nextTask();
    expect([
      gate.state,
      field.checkVisibility({ visibilityProperty: true }),
      document.activeElement === field,
      spin.playbackRate,
    ]).to.eql(['idle', true, true, 0]);
    gate.markActive();
    expect(spin.playbackRate).to.equal(1);
  });

  it('gives a timer its state, which then ticks once on the return', () => {
    const gate = gateOf(TIMER);
    const times = tickTimes(timerIn(gate));
    clock.tick(5000);
    expect([timerIn(gate).getAttribute('state'), times]).to.eql(['idle', [400, 800]]);
    gate.markActive();
    clock.tick(400);
    expect(times).to.eql([400, 800, 5000, 5400]);
  });

  it('leaves a timer its own grace and hidden-interval', () => {
    const timer = '<visibility-timer grace="2s" hidden-interval="3s"></visibility-timer>';
    const gate = gateOf(timer, 'mode="pause" idle-after="1.5s"');
    const times = tickTimes(timerIn(gate));
    clock.tick(2900);
    expect(timerIn(gate).state).to.equal('visible');
    clock.tick(4000);
    expect([timerIn(gate).state, times]).to.eql(['idle', [1000, 2000, 3000, 6000]]);
  });

  for (const mode of ['toggle', 'latch', 'unmount']) {
    it(`is the only kind that does so: a timer goes on with mode="${mode}"`, () => {
      const gate = gateOf(TIMER, `mode="${mode}" idle-after="1s"`);
      clock.tick(1000);
      expect([gate.state, timerIn(gate).state]).to.eql(['idle', 'visible']);
      gate.mode = 'pause';
      expect(timerIn(gate).state).to.equal('idle');
    });
  }

  it("pauses a wrapper's player, and resumes it once", () => {
    const gate = gateOf('<visibility-video><fake-player></fake-player></visibility-video>');
    const player = gate.querySelector('fake-player');
    player.userSets(false);
    clock.tick(1000);
    expect([gate.firstChild.state, player.paused]).to.eql(['idle', true]);
    gate.markActive();
    expect(player.commands).to.eql(['pause', 'play']);
  });

  it("reaches a user's controller, also in a closed shadow root", () => {
    const gate = gateOf('<div></div>');
    const root = gate.firstChild.attachShadow({ mode: 'closed' });
    const { visibility } = root.appendChild(document.createElement('own-widget'));
    clock.tick(1000);
    expect(visibility.state).to.equal('idle');
  });

  it('reaches a store whose target is moved in, and lets go when that is moved out', async () => {
    const gate = gateOf('<div><p></p></div>');
    const target = mount('<b></b>');
    const states = [];
    afterTest(createVisibility({ target }).subscribe((state) => states.push(state)));
    clock.tick(1000);
    await nextTask();
    gate.querySelector('p').append(target);
    await nextTask();
    expect(createVisibility({ target }).state).to.equal('idle');
    gate.after(target);
    await nextTask();
    expect(states).to.eql(['visible', 'idle', 'visible']);
  });

  it('follows a timer that is moved at once, and one whose slot changes', async () => {
    const gate = gateOf('');
    const timer = mount(TIMER);
    clock.tick(1000);
    gate.append(timer);
    expect(timer.state).to.equal('idle');
    timer.slot = 'idle';
    await nextTask();
    expect(timer.state).to.equal('visible');
    timer.slot = '';
    await nextTask();
    expect(timer.state).to.equal('idle');
    gate.after(timer);
    expect(timer.state).to.equal('visible');
  });

  it('leaves an inner gate its own state, but not the timer in that', () => {
    const outer = gateOf(markupOf(TIMER, 'mode="pause"'));
    clock.tick(1000);
    expect([outer.firstChild.state, timerIn(outer).state]).to.eql(['visible', 'idle']);
  });

  it("holds back an immediate timer below the fold, through a component's slot", async () => {
    const card = mount(
      '<resting-card style="display: block; margin-top: 200vh"><visibility-timer immediate>0</visibility-timer></resting-card>',
    );
    const ticks = record(card, 'tick');
    await card.updateComplete;
    for (let frames = 0; frames < 3; frames++) {
      clock.tick(1000);
      await new Promise(requestAnimationFrame);
    }
    expect([timerIn(card).state, ticks]).to.eql(['offscreen', []]);
    card.scrollIntoView();
    await until(() => ticks.length);
    expect(ticks.map(({ reason }) => reason)).to.eql(['start']);
  });

  it('says once what frame-interval needs', async () => {
    const warnings = silence('warn');
    gateOf('');
    await nextTask();
    expect(warnings()).to.eql([]);
    for (const interval of ['250ms', '1h']) gateOf('', `frame-interval="${interval}"`);
    await nextTask();
    expect(warnings().length).to.equal(1);
    expect(warnings()[0]).to.include("'visibility-elements/throttle'");
  });
});

describe('keep-active', () => {
  let clock;
  let gate;
  let players;
  beforeEach(() => {
    clock = fakeClock();
    gate = gateOf('', 'idle-after="1s" wake="click"');
    const wrapper = mount(
      `<visibility-video keep-active>${'<fake-player></fake-player>'.repeat(2)}</visibility-video>`,
    );
    players = [...wrapper.children];
  });

  const stateAfter = (milliseconds) => (clock.tick(milliseconds), gate.state);

  it('starts the wait for idleness when the last player stops', () => {
    for (const player of players) player.userSets(false);
    expect(stateAfter(5300)).to.equal('visible');
    players[0].userSets(true);
    expect(stateAfter(5000)).to.equal('visible');
    players[1].userSets(true);
    expect([stateAfter(999), stateAfter(1)]).to.eql(['visible', 'idle']);
  });

  it('ends idleness when a player starts', () => {
    expect(stateAfter(1000)).to.equal('idle');
    players[0].userSets(false);
    expect(gate.state).to.equal('visible');
  });

  for (const [name, end] of Object.entries({
    'the attribute goes': (player) => player.parentNode.removeAttribute('keep-active'),
    'the player is removed': (player) => player.remove(),
    'the wrapper is removed': (player) => player.parentNode.remove(),
    'the film ends': (player) => fire(player, 'ended'),
  })) {
    it(`ends when ${name}`, async () => {
      players[0].userSets(false);
      expect(stateAfter(3000)).to.equal('visible');
      end(players[0]);
      await nextTask();
      expect(stateAfter(1000)).to.equal('idle');
    });
  }
});
