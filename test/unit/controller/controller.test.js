import { html, LitElement } from 'lit';
import { VisibilityController } from '../../../src/controller/index.ts';
import {
  expect,
  fakeClock,
  hide,
  mount,
  nextTask,
  setVisibility,
  show,
} from '../../support/unit.js';

class Host extends LitElement {
  changes = [];
  visibility = new VisibilityController(this, { onChange: (...args) => this.changes.push(args) });
  render() {
    return html`${this.visibility.visible ? 'here' : this.visibility.state}`;
  }
}
customElements.define('test-host', Host);

describe('VisibilityController', () => {
  let clock;
  beforeEach(() => (clock = fakeClock()));

  it('registers no element', () => {
    expect(customElements.get('visibility-gate')).to.equal(undefined);
  });

  it('calls onChange at once, and renders its host again', async () => {
    const host = mount('<test-host></test-host>');
    await host.updateComplete;
    expect(host.shadowRoot.textContent).to.equal('here');
    clock.tick(700);
    hide();
    expect(host.changes).to.eql([['hidden', 'visible', 700]]);
    await host.updateComplete;
    expect(host.shadowRoot.textContent).to.equal('hidden');
  });

  it('counts time visible and away, but not prerendered or removed', async () => {
    setVisibility('prerender');
    const host = mount('<test-host></test-host>');
    const parent = host.parentNode;
    clock.tick(1);
    show();
    clock.tick(20);
    hide();
    clock.tick(300);
    host.remove();
    await nextTask();
    clock.tick(4000);
    parent.append(host);
    clock.tick(50_000);
    expect(host.visibility).to.include({ visibleTime: 20, awayTime: 50_300 });
  });

  it('renders a state that changed while its host was removed, without onChange', async () => {
    const host = mount('<test-host></test-host>');
    const parent = host.parentNode;
    host.remove();
    hide();
    await nextTask();
    parent.append(host);
    await host.updateComplete;
    expect([host.shadowRoot.textContent, host.changes]).to.eql(['hidden', []]);
  });

  it('takes new options, and keeps the old ones when they are bad', () => {
    const { visibility } = mount('<test-host></test-host>');
    visibility.configure({ idleAfter: '1s' });
    expect(() => visibility.configure({ grace: 'x' })).to.throw(TypeError, 'grace');
    clock.tick(1000);
    expect(visibility.state).to.equal('idle');
  });
});
