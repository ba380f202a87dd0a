const SHORTEST_SPAN = 30_000;
const LONGEST_SPAN = 120_000;

/** Marks that would overlap are left out, so that a long absence stays cheap to draw. */
const MOST_MARKS = 400;

const seconds = (milliseconds) => `${Math.round(milliseconds / 1000)} s`;
const times = (count) => (count === 1 ? 'once' : `${count} times`);

/** Records the section's timer beside a plain `setInterval`, and draws both while visible. */
export function startTimeline(section) {
  const $ = (selector) => section.querySelector(selector);
  const timer = $('visibility-timer');
  const start = Date.now();
  const periods = [{ state: timer.state, from: start }];
  const ours = [];
  const plain = [];
  const away = { duration: 0, ours: 0, plain: 0 };

  function draw() {
    const now = Date.now();
    // The latest absence stays in view for a while, however long it was.
    const lastAway = periods.at(-1).from > now - LONGEST_SPAN ? periods.at(-2)?.from : now;
    const from = Math.max(start, Math.min(now - LONGEST_SPAN, (lastAway ?? now) - 10_000));
    const span = Math.max(now - from, SHORTEST_SPAN);
    const percent = (time) => Math.max(0, ((time - from) / span) * 100);

    const bands = periods.map(({ state, from }, index) => {
      const band = document.createElement('span');
      const width = percent(periods[index + 1]?.from ?? now) - percent(from);
      band.dataset.state = state;
      band.textContent = width > 22 ? state : '';
      band.style.width = `${width}%`;
      return band;
    });
    $('#states').replaceChildren(...bands);

    const marks = (ticks) => {
      const inView = ticks.slice(ticks.findLastIndex((time) => time < from) + 1);
      const slots = new Set(inView.map((time) => Math.round((percent(time) * MOST_MARKS) / 100)));
      return [...slots].map((slot) => `M${(slot * 100) / MOST_MARKS} 0v1`).join('');
    };
    $('#our-ticks').setAttribute('d', marks(ours));
    $('#plain-ticks').setAttribute('d', marks(plain));
    $('#axis-start').textContent = seconds(from - start);
    $('#axis-end').textContent = seconds(from + span - start);
  }

  /** The figures and the sentence are of the time away, and add up over all absences. */
  function countAbsence(leftAt, duration) {
    const since = (ticks) => ticks.filter((time) => time > leftAt).length;
    away.duration += duration;
    away.ours += since(ours);
    away.plain += since(plain);
    $('#our-count').textContent = away.ours;
    $('#plain-count').textContent = away.plain;
    $('#saved-count').textContent = away.plain - away.ours;
    $('#story').textContent =
      `You have been away for ${seconds(away.duration)} in all. Meanwhile setInterval ran ` +
      `${times(away.plain)} and the timer ran ${times(away.ours)}.`;
  }

  setInterval(() => {
    plain.push(Date.now());
    if (timer.state === 'visible') draw();
  }, 1000);
  timer.addEventListener('tick', () => {
    ours.push(Date.now());
    draw();
  });
  timer.addEventListener('statechange', ({ state, duration }) => {
    if (state === 'visible') countAbsence(periods.at(-1).from, duration);
    periods.push({ state, from: Date.now() });
    draw();
  });
  draw();
}
