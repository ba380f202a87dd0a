// For the tests of the check.

export const CHECK = '<script src="/dist/visibility-check.js"></script>';

export const IMAGES = '/test/support/pages/images';

export const SPIN = `<style>@keyframes spin { to { rotate: 1turn } } .spin { animation: spin 1s infinite; width: 20px }</style>`;

/** Runs in the page. Gives each finding's element by its `data-name`, or else by its id. */
export async function findings(options) {
  const { checkPage } = await import('/dist/check/index.js');
  return (await checkPage(options)).map(({ element, ...rest }) => ({
    ...rest,
    name: element && (element.dataset.name ?? element.id),
  }));
}

/** Runs in the page. The panel's first line, and the name of each row. */
export function panelTexts() {
  const root = document.querySelector('visibility-check')?.shadowRoot;
  return [...(root?.querySelectorAll('.summary, .name') ?? [])].map(
    ({ textContent }) => textContent,
  );
}

/** Clicks a button of the panel with the mouse. Its label or its text begins with `label`. */
export async function clickInPanel(tab, label) {
  const [x, y] = await tab.until((label) => {
    const controls =
      document.querySelector('visibility-check')?.shadowRoot.querySelectorAll('button, label') ??
      [];
    const control = [...controls].find(
      (each) => !each.hidden && (each.ariaLabel ?? each.textContent).startsWith(label),
    );
    control?.scrollIntoView({ block: 'nearest' });
    const box = control?.getBoundingClientRect();
    return box && [box.x + box.width / 2, box.y + box.height / 2].map(Math.round);
  }, label);
  await tab.page.mouse.click(x, y);
}

/** Runs in the page. What the panel says of the latest click on "Keep moving". */
export const panelMessage = () =>
  document.querySelector('visibility-check').shadowRoot.querySelector('.message').textContent;
