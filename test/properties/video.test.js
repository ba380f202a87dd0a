import '../../src/video/index.ts';
import '../support/fakes/fake-player.js';
import { expect, mount, nextTask, setVisibility, silence } from '../support/unit.js';
import { forAnySteps, stepper } from './check.js';

const STEPS = {
  page: ['visible', 'visible', 'hidden', 'hidden'],
  user: ['play', 'play', 'pause'],
  obey: [null, null],
  wait: [100, 5000],
  resume: [null, 'live'],
  autoplay: [null, ''],
  connect: [true, true, false],
  move: [null],
};

const { page, wait, move } = STEPS;
const LATE_SOURCE = { page, wait, move, source: [null, null], progress: [null], user: [null] };
const FIGHT = { page, wait, move };
const GROUP = { page, move, start: [0, 1, 2], stop: [null] };

describe('under any order of events, a player', () => {
  for (const lag of [false, true]) {
    it(`that obeys ${lag ? 'late' : 'at once'} plays just when it is wanted and watched`, () =>
      forAnySteps(STEPS, async (steps, clock) => {
        const wrapper = mount('<visibility-video><fake-player></fake-player></visibility-video>');
        const player = Object.assign(wrapper.media, { lag });
        const model = { page: 'visible', connect: true, autoplay: null, wanted: undefined };
        const take = stepper(wrapper, {
          page: setVisibility,
          obey: () => player.land(),
          wait: (milliseconds) => clock.tick(milliseconds),
          user(action) {
            if (!model.connect || player.paused === (action === 'pause')) return;
            // A person is slower than a page that fights the wrapper.
            clock.tick(2000);
            model.wanted = action === 'play';
            player.userSets(action === 'pause');
          },
        });
        for (const [name, value] of steps) {
          // A late player is still quicker than a person, a wait or a removal.
          const settles = !lag || ['obey', 'user', 'wait', 'connect'].includes(name);
          if (settles) player.land();
          await take(name, value);

          model[name] = value;
          const watched = model.page === 'visible';
          if (model.connect && watched && model.autoplay !== null) model.wanted ??= true;
          if (!settles || !model.connect) continue;
          player.land();
          expect(!player.paused).to.equal(watched && model.wanted === true);
        }
      }));
  }

  it('whose source comes late, and often, is owed autoplay until it has played or is stopped', () =>
    forAnySteps(LATE_SOURCE, async (steps, clock) => {
      const wrapper = mount('<visibility-video autoplay><streaming-player></visibility-video>');
      const player = wrapper.media;
      const model = { page: 'visible', wanted: true, owed: true };
      const take = stepper(wrapper, {
        page: setVisibility,
        wait: (milliseconds) => clock.tick(milliseconds),
        source() {
          // Once it has played, a new source stops it as it would without the wrapper.
          if (!model.owed && !player.paused) model.wanted = false;
          player.load();
        },
        progress() {
          if (player.paused) return;
          model.owed = false;
          player.progress();
        },
        user() {
          if (player.paused) return;
          model.wanted = model.owed = false;
          player.userSets(true);
        },
      });
      for (const [name, value] of steps) {
        await take(name, value);
        model[name] = value;
        expect(!player.paused).to.equal(model.page === 'visible' && model.wanted);
      }
    }));

  it('that fights back gets a few pauses for each absence, and plays on the return', () =>
    forAnySteps(FIGHT, async (steps, clock) => {
      silence('warn');
      const wrapper = mount('<visibility-video><fake-player></fake-player></visibility-video>');
      const player = wrapper.media;
      player.addEventListener('pause', () => Promise.resolve().then(() => player.userSets(false)));
      player.userSets(false);
      const take = stepper(wrapper, { page: setVisibility, wait: (time) => clock.tick(time) });
      for (const [name, value] of steps) {
        await take(name, value);
        const pauses = player.commands.splice(0).filter((command) => command === 'pause');
        expect(pauses.length).to.be.at.most(name === 'page' ? 4 : 0);
        expect(player.paused).to.equal(false);
      }
    }));
});

describe('under any order of events, a group', () => {
  for (const lag of [false, true]) {
    it(`that obeys ${lag ? 'late' : 'at once'} plays the user's last choice and no other`, () =>
      forAnySteps(GROUP, async (steps, clock) => {
        const wrap = (count) =>
          `<visibility-video group="feed" autoplay>${'<fake-player></fake-player>'.repeat(count)}</visibility-video>`;
        const root = mount(`<div>${wrap(2)}${wrap(1)}</div>`);
        const players = [...root.querySelectorAll('fake-player')];
        await nextTask();
        for (const player of players) player.lag = lag;
        const model = { page: 'visible', chosen: 0 };
        const take = stepper(root, {
          page: setVisibility,
          start(index) {
            if (model.page !== 'visible') return;
            clock.tick(2000);
            players[(model.chosen = index)].userSets(false);
          },
          stop() {
            if (model.page !== 'visible') return;
            players[model.chosen]?.userSets(true);
            model.chosen = undefined;
          },
        });
        for (const [name, value] of steps) {
          await take(name, value);
          model[name] = value;
          for (const player of players) player.land();
          await nextTask();
          expect(players.map(({ paused }) => !paused)).to.eql(
            players.map((_, index) => model.page === 'visible' && index === model.chosen),
          );
        }
      }));
  }
});
