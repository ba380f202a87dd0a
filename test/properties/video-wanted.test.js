import '../../src/video/index.ts';
import { FakeEmbed } from '../support/fakes/fake-embed.js';
import '../support/fakes/fake-player.js';
import { expect, mount, nextTask, setVisibility, silence } from '../support/unit.js';
import { forAnySteps, stepper } from './check.js';

const page = ['visible', 'hidden'];
const PLAYERS = '<fake-player style="display: block; height: 20px"></fake-player>'.repeat(3);

describe('under any order of events, nothing plays that the user paused or cannot see:', () => {
  it('an embed that replays its history', () =>
    forAnySteps(
      { page, user: ['play', 'pause', 'play', 'pause'], stop: [-1, 5] },
      async (steps, clock) => {
        const warnings = silence('warn');
        const embed = new FakeEmbed();
        const wrapper = mount('<visibility-video></visibility-video>');
        wrapper.append(embed.frame);
        const model = { page: 'visible', wanted: false };
        const take = stepper(wrapper, {
          page: setVisibility,
          user(action) {
            if (model.page !== 'visible' || embed.playing === (action === 'play')) return;
            model.wanted = action === 'play';
            embed.setState(...(model.wanted ? [3, 1] : [2]));
          },
          stop(state) {
            model.wanted = false;
            embed.setState(state);
          },
        });
        await nextTask();
        for (const [name, value] of steps) {
          await take(name, value);
          model[name] = value;
          for (let rounds = 0; rounds < 2; rounds++) {
            embed.exchange();
            clock.tick(500);
          }
          expect([embed.playing, warnings()]).to.eql([
            model.page === 'visible' && model.wanted,
            [],
          ]);
        }
      },
    ));

  it('a group whose players fail, of which the first that works plays', () =>
    forAnySteps({ page, fail: [0, 1, 2], pause: [null] }, async (steps) => {
      const wrapper = mount(
        `<visibility-video group="feed" autoplay>${PLAYERS}</visibility-video>`,
      );
      const players = [...wrapper.children];
      const model = { page: 'visible', paused: undefined };
      const take = stepper(wrapper, {
        page: setVisibility,
        fail: (index) => players[index].fail(),
        pause() {
          const playing = players.find(({ paused }) => !paused);
          playing?.userSets(true);
          model.paused = playing ?? model.paused;
        },
      });
      await nextTask();
      for (const [name, value] of steps) {
        await take(name, value);
        if (name === 'page') model.page = value;
        const isOn = model.page === 'visible' && (!model.paused || model.paused.error);
        const next = isOn && players.find((player) => !player.error && player !== model.paused);
        expect(players.map(({ paused }) => !paused)).to.eql(
          players.map((player) => player === next),
        );
      }
    }));

  it('players that lose their box', () =>
    forAnySteps(
      { page, toggle: [0, 1, 2, 0], pause: [0, 1, 2] },
      async (steps) => {
        const wrapper = mount(
          `<visibility-video watch="viewport" autoplay>Text${PLAYERS}</visibility-video>`,
        );
        const players = [...wrapper.children];
        const model = { page: 'visible', paused: new Set() };
        const take = stepper(wrapper, {
          page: setVisibility,
          toggle: (index) =>
            (players[index].style.display = players[index].offsetHeight ? 'none' : 'block'),
          pause(index) {
            if (!players[index].paused) model.paused.add(players[index]);
            players[index].userSets(true);
          },
        });
        for (const [name, value] of [['page', 'visible'], ...steps]) {
          await take(name, value);
          if (name === 'page') model.page = value;
          for (let frames = 0; frames < 3; frames++) await new Promise(requestAnimationFrame);
          expect(players.map(({ paused }) => !paused)).to.eql(
            players.map(
              (player) =>
                model.page === 'visible' && player.offsetHeight > 0 && !model.paused.has(player),
            ),
          );
        }
      },
      // Each step takes real frames.
      { numRuns: 15 },
    ));
});
