import { html, LitElement } from 'lit';
import '../../../src/video/index.ts';
import '../../support/fakes/fake-player.js';
import { expect, hide, mount, nextTask, show } from '../../support/unit.js';

const PLAYER = '<fake-player></fake-player>';
const ROUND_A_SLOT = '<visibility-video autoplay><div><slot></slot></div></visibility-video>';

function withShadow(host, markup) {
  host.attachShadow({ mode: 'open' }).innerHTML = markup;
  return host;
}

const component = (content, markup = ROUND_A_SLOT) =>
  withShadow(mount(`<div>${content}</div>`), markup);

async function commandsAfterLeaving(player) {
  await nextTask();
  hide();
  return player.commands;
}

describe('a wrapper inside a component', () => {
  it('controls a player that a slot brings in, and gives it as `media`', () => {
    const { firstChild: player, shadowRoot } = component(PLAYER);
    hide();
    show();
    expect(player.commands).to.eql(['play', 'pause', 'play']);
    expect(shadowRoot.firstChild.media).to.equal(player);
  });

  it('controls one that comes later, at any depth and through two slots', async () => {
    const host = component('<p></p>', '<div><slot></slot></div>');
    withShadow(host.shadowRoot.firstChild, ROUND_A_SLOT);
    await nextTask();
    host.firstChild.innerHTML = PLAYER;
    host.insertAdjacentHTML('beforeend', PLAYER);
    await nextTask();
    const commands = [...host.querySelectorAll('fake-player')].map((each) => each.commands);
    expect(commands).to.eql([['play'], ['play']]);
  });

  it('leaves a player in a slot outside it alone, until that is given to its own', async () => {
    const markup = `${ROUND_A_SLOT}<slot name="aside"></slot>`;
    const { firstChild: player } = component('<fake-player slot="aside"></fake-player>', markup);
    await nextTask();
    expect(player.commands).to.eql([]);
    player.removeAttribute('slot');
    await nextTask();
    expect(player.commands).to.eql(['play']);
  });

  const WAYS_OUT = {
    'it is removed': (host) => host.firstChild.remove(),
    'it is given to another slot': (host) => (host.firstChild.slot = 'other'),
    'its slot is removed': (host) => host.shadowRoot.querySelector('div').remove(),
    'its slot is moved out': ({ shadowRoot }) => shadowRoot.append(shadowRoot.querySelector('div')),
  };
  for (const [way, takeOut] of Object.entries(WAYS_OUT)) {
    it(`lets go of a player when ${way}`, async () => {
      const host = component(PLAYER);
      const player = host.firstChild;
      takeOut(host);
      expect(await commandsAfterLeaving(player)).to.eql(['play']);
    });
  }

  it('keeps its players when it or the component is given a `slot`', async () => {
    const host = component(PLAYER);
    await nextTask();
    host.slot = host.shadowRoot.firstChild.slot = 'main';
    await nextTask();
    host.firstChild.userSets(true);
    host.shadowRoot.firstChild.group = 'one';
    const other = mount(`<visibility-video group="one">${PLAYER}</visibility-video>`).media;
    other.userSets(false);
    host.firstChild.userSets(false);
    expect(other.paused).to.equal(true);
  });

  it('has its players to itself inside another wrapper', async () => {
    const outer = mount(`<visibility-video><div>${PLAYER}</div></visibility-video>`);
    const player = outer.media;
    const inner = withShadow(outer.firstChild, ROUND_A_SLOT).shadowRoot.firstChild;
    player.lag = true;
    expect(await commandsAfterLeaving(player)).to.eql(['play', 'pause']);
    expect([outer.media, inner.media]).to.eql([null, player]);
  });
});

describe('a wrapper round a component', () => {
  it('finds a player in a shadow root that is attached on connection', async () => {
    class LitCard extends LitElement {
      render() {
        return html`<fake-player></fake-player>`;
      }
    }
    customElements.define('lit-card', LitCard);
    // React and Vue build a whole tree, and then insert it.
    const wrapper = Object.assign(document.createElement('visibility-video'), { autoplay: true });
    wrapper.append(new LitCard());
    mount('<div></div>').append(wrapper);
    await nextTask();
    expect(wrapper.media.commands).to.eql(['play']);
  });

  it('controls a child that the component shows in no slot', async () => {
    const wrapper = mount(`<visibility-video autoplay><div>${PLAYER}</div></visibility-video>`);
    withShadow(wrapper.firstChild, '<slot name="title"></slot>');
    expect(await commandsAfterLeaving(wrapper.media)).to.eql(['play', 'pause']);
  });
});
