const copies = [...document.querySelectorAll('.copies section')];
const windowOf = (copy) => copy.querySelector('iframe').contentWindow;

setInterval(() => {
  for (const copy of copies) {
    for (const [name, count] of Object.entries(windowOf(copy).takeCounts?.() ?? {}))
      copy.querySelector(`[data-count=${name}]`).textContent = count;
  }
}, 1000);

document.querySelector('#scroll').addEventListener('click', () => {
  const top = windowOf(copies[0]).scrollY ? 0 : 1e5;
  for (const copy of copies) windowOf(copy).scrollTo({ top, behavior: 'smooth' });
});
