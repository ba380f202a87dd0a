// `npm run bench`: prints the tables of docs/performance.md, or those of the parts that are named
// after `--`. Needs all three browsers. With BUILD set to a folder, it measures the `dist` in that.

import { cpus } from 'node:os';
import { launchDesktop } from '../support/browsers/desktop.js';
import { launchHeadless } from '../support/browsers/headless.js';
import { startSite } from '../support/servers/site.js';
import { SPACE } from '../support/pages/control.js';
import { pageScript } from '../support/pages/page-script.js';
import { DRAWING } from '../integration/wrapped/drawing.js';
import { lottieRecipe, movingContent, swiperRecipe } from '../integration/wrapped/moving.js';
import { CONTENDERS } from './contenders.js';
import { crowd, leftovers } from './counts.js';
import { HOLDERS, pageCpu, timerCpu, timerElementCpu } from './cpu.js';
import {
  hideGates,
  insertInWrapper,
  loadGates,
  readLongValue,
  returnToTable,
  TABLE_HOLDERS,
} from './elements.js';
import { createLab } from './lab.js';
import { landingCost, LANDING_PAGES } from './landing.js';
import { LARGE_PAGES, mainThreadCost, WHOLE_PAGES, wholePageCost } from './page.js';
import {
  changeAll,
  changeOne,
  changeWhole,
  LISTS,
  MORPHERS,
  WHOLE_ANSWERS,
  WORST_ANSWERS,
} from './poll.js';
import { AWAY, costWhileAway, PAGES } from './savings.js';
import { BESIDE, drawingCost, HEAVY_LOOPS, heavyLoopTimes, THROTTLED_PAGES } from './throttle.js';
import { connectElements, deliverChange, drift, median, switchTimers } from './times.js';

const SAMPLES = Number(process.env.SAMPLES ?? 3);
const LIBRARIES = Object.keys(CONTENDERS);

const site = await startSite(...(process.env.BUILD ? [process.env.BUILD] : []));

async function inBrowser(name, run) {
  const browser = await (name === 'webkit'
    ? launchDesktop(name, site)
    : launchHeadless(name, ['--autoplay-policy=no-user-gesture-required']));
  console.log(`\n${(await browser.version?.()) ?? name}`);
  try {
    await run(createLab(site, { ...browser, visit: browser.open }), browser);
  } finally {
    await browser.close();
  }
}

/** Runs each case in turn, `SAMPLES` times over, so that a busy moment hits them all alike. */
async function sample(cases, measure) {
  const results = cases.map(() => []);
  for (let round = 0; round < SAMPLES; round++) {
    for (const [index, each] of cases.entries()) results[index].push(await measure(each));
  }
  return results;
}

const rounded = (value) => Number(value.toPrecision(3));
const spread = (values) => `${rounded(Math.min(...values))} to ${rounded(Math.max(...values))}`;

function print(title, names, rowOf) {
  console.log(`\n${title}`);
  console.table(Object.fromEntries(names.map((name, index) => [name, rowOf(index)])));
}

async function scaling(title, lab, measure, names) {
  const [few, many] = [
    await sample(names, (name) => lab(measure, name, 1000)),
    await sample(names, (name) => lab(measure, name, 10_000)),
  ];
  print(title, names, (index) => {
    const of = (results, key) => results[index].map((result) => result[key]);
    const growth = (key) => rounded(median(of(many, key)) / median(of(few, key)));
    return {
      ms: rounded(median(of(many, 'time'))),
      range: spread(of(many, 'time')),
      'bytes each': Math.round(median(of(many, 'bytes')) / 10_000),
      'time ÷ that of 1,000': growth('time'),
      'memory ÷ that of 1,000': growth('bytes'),
    };
  });
}

async function medians(title, names, measure) {
  const results = await sample(names, measure);
  print(title, names, (index) => ({
    median: rounded(median(results[index])),
    range: spread(results[index]),
  }));
  return results;
}

const PARTS = {
  landing: () =>
    inBrowser('chromium', async (_, { open }) => {
      const pages = Object.keys(LANDING_PAGES);
      for (const absence of ['offscreen', 'idle']) {
        const results = await medians(
          `A landing page, ${absence}, in CPU ms a second`,
          pages,
          (page) => landingCost(site, open, page, absence),
        );
        const [blank, plain, gated] = results.map(median);
        console.log(`Saved: ${rounded((100 * (plain - gated)) / (plain - blank))}%`);
      }
    }),

  page: () =>
    inBrowser('chromium', async (_, { open }) => {
      for (const [title, [pages, leave]] of Object.entries(WHOLE_PAGES)) {
        const results = await medians(`${title}, in CPU ms a second`, Object.keys(pages), (page) =>
          wholePageCost(site, open, pages[page], leave),
        );
        const [blank, plain, rested] = results.map(median);
        if (title.includes('landing'))
          console.log(`Saved: ${rounded((100 * (plain - rested)) / (plain - blank))}%`);
      }
    }),

  large: () =>
    inBrowser('chromium', async (_, { open }) => {
      const scripts = { 'no script': '', 'the page script': pageScript() };
      for (const [what, [size, markupOf]] of Object.entries(LARGE_PAGES)) {
        for (const count of [size, size * 10]) {
          const results = await sample(Object.values(scripts), (tag) =>
            mainThreadCost(site, open, tag + markupOf(count)),
          );
          const of = (index, key) => rounded(median(results[index].map((result) => result[key])));
          print(`${count} ${what}, a second`, Object.keys(scripts), (index) => ({
            'main thread, ms': of(index, 'busy'),
            layouts: of(index, 'layouts'),
          }));
        }
      }
    }),

  throttle: () =>
    inBrowser('chromium', async (_, { open }) => {
      const cost = (markup) => drawingCost(site, open, markup);
      const [blank] = (await medians('In CPU ms a second', ['blank'], () => cost(''))).map(median);
      for (const [name, markupOf] of Object.entries(DRAWING)) {
        const results = await medians(
          `${name} in an offscreen gate, in CPU ms a second`,
          Object.keys(THROTTLED_PAGES),
          (page) => cost(THROTTLED_PAGES[page](markupOf(site))),
        );
        const [full, ...slowed] = results.map(median);
        const saved = slowed.map((cpu) => rounded((100 * (full - cpu)) / (full - blank)));
        console.log(`Saved: ${saved.join('% and ')}%`);
      }
    }),

  overhead: () =>
    inBrowser('chromium', async (_, { open }) => {
      for (const [name, loop] of Object.entries(HEAVY_LOOPS)) {
        const results = await heavyLoopTimes(site, open, loop);
        const total = (index) => results[index].reduce((sum, time) => sum + time);
        print(`${name} outside any gate, in ms a frame`, Object.keys(BESIDE), (index) => ({
          mean: rounded(total(index) / results[index].length),
          range: spread(results[index]),
          '÷ no throttle': rounded(total(index) / total(0)),
        }));
      }
    }),

  savings: () =>
    inBrowser('chromium', async (_, { open }) => {
      const pages = Object.keys(PAGES);
      for (const absence of Object.keys(AWAY)) {
        const results = await sample(pages, (page) => costWhileAway(site, open, page, absence));
        const of = (index, key) => results[index].map((result) => result[key]);
        print(`A page that is ${absence}`, pages, (index) => ({
          'CPU ms a second': rounded(median(of(index, 'cpu'))),
          range: spread(of(index, 'cpu')),
          'requests a minute': median(of(index, 'requests')),
        }));
        const [unwrapped, blank, ...modes] = pages.map((_, index) => median(of(index, 'cpu')));
        const saved = modes.map((cpu) => rounded((100 * (unwrapped - cpu)) / (unwrapped - blank)));
        console.log(`Saved: ${saved.join('% and ')}%`);
      }
    }),

  async table() {
    for (const name of ['chromium', 'firefox', 'webkit']) {
      await inBrowser(name, (lab) =>
        medians('Return to a table of 2,000 rows, in ms', Object.keys(TABLE_HOLDERS), (holder) =>
          lab(returnToTable, holder),
        ),
      );
    }
  },

  animations: () =>
    inBrowser('chromium', async (_, { open }) => {
      const cpuOf = (markup) => pageCpu(site, open, markup);
      await medians('A blank page, in CPU ms a second', ['blank'], () => cpuOf(''));
      for (const [name, content] of Object.entries(movingContent(site))) {
        await medians(`${name}, in CPU ms a second`, Object.keys(HOLDERS), (holder) =>
          cpuOf(HOLDERS[holder](content)),
        );
      }
      const recipes = { Lottie: lottieRecipe(site), Swiper: swiperRecipe(site) };
      await medians('The recipes, offscreen, in CPU ms a second', Object.keys(recipes), (name) =>
        cpuOf(SPACE + recipes[name]),
      );
    }),

  gates: () =>
    inBrowser('chromium', async (lab) => {
      const hides = (await sample([null], () => lab(hideGates))).flat(2);
      const spans = ['listeners', 'with layout'];
      print('Hide 10,000 gates, in ms', spans, (index) => {
        const values = hides.map((each) => each[spans[index]]);
        return { median: rounded(median(values)), range: spread(values) };
      });
      await medians(
        'Load 5,000 gates that watch the viewport, in ms',
        ['plain', 'with placeholders'],
        (kind) => lab(loadGates, kind !== 'plain'),
      );
      const tags = ['visibility-gate', 'bare-element'];
      await scaling('Create and connect 10,000 elements', lab, connectElements, tags);
    }),

  scale: () =>
    inBrowser('chromium', async (lab) => {
      await medians('An insertion in a wrapper of so many nodes, in µs', [2000, 20_000], (nodes) =>
        lab(insertInWrapper, nodes),
      );
      await medians(
        'An attribute value of so many characters, in ms',
        [100_000, 1_000_000],
        (length) => lab(readLongValue, length),
      );
      console.log('\nHeld by 10,000 elements, after collecting garbage');
      console.table(await lab(leftovers));
    }),

  poll: () =>
    inBrowser('chromium', async (lab) => {
      for (const list of Object.keys(LISTS).filter((name) => name.includes('rows'))) {
        await medians(`One cell of 2,000 ${list}, with fetch and layout, in ms`, MORPHERS, (name) =>
          lab(changeOne, site, name, list, 2000),
        );
      }
      for (const list of Object.keys(LISTS)) {
        await medians(`One change among so many ${list}, in ms`, [1000, 10_000], (count) =>
          lab(changeOne, site, 'ours', list, count),
        );
      }
    }),

  whole: () =>
    inBrowser('chromium', async (lab) => {
      for (const [content, [, sizes]] of Object.entries(WHOLE_ANSWERS)) {
        if (content.includes('table')) {
          await medians(
            `One cell of 2,000 rows, in ${content}, in ms`,
            ['ours', 'idiomorph'],
            (name) => lab(changeWhole, site, name, content, 2000),
          );
        }
        await medians(`One change in ${content} of that size, in ms`, sizes, (size) =>
          lab(changeWhole, site, 'ours', content, size),
        );
      }
    }),

  worst: () =>
    inBrowser('chromium', async (lab) => {
      for (const content of Object.keys(WORST_ANSWERS)) {
        await medians(`With so many rows: ${content}, in ms`, [2000, 20_000], (count) =>
          lab(changeAll, site, content, count),
        );
      }
    }),

  ticks: () =>
    inBrowser('chromium', async (lab) => {
      const tags = ['visibility-timer'];
      await medians('10,000 one-second elements, in CPU ms a second', tags, () =>
        lab(timerElementCpu),
      );
      await scaling('Create and connect 10,000 elements', lab, connectElements, tags);
    }),

  async timers() {
    await inBrowser('chromium', async (lab) => {
      await medians('10,000 visible one-second timers, in CPU ms a second', LIBRARIES, (name) =>
        lab(timerCpu, name),
      );
      await scaling('Hide and show with 10,000 timers', lab, switchTimers, LIBRARIES);
      await scaling('One change delivered to 10,000 subscribers', lab, deliverChange, LIBRARIES);
      const crowds = [];
      for (const name of LIBRARIES) crowds.push(await lab(crowd, name, 5));
      print('Wake-ups a second with 1,000 one-second timers', LIBRARIES, (index) => {
        const { visible, hidden, lost } = crowds[index];
        return { visible: rounded(visible), hidden: rounded(hidden), 'ticks lost': lost };
      });
    });
    await inBrowser('firefox', (lab) =>
      medians('Drift after 100 ticks of 50 ms, in ms', LIBRARIES, (name) => lab(drift, name)),
    );
  },
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
console.log(`${cpus().length} × ${cpus()[0].model}, median of ${SAMPLES}`);
try {
  for (const part of chosen) {
    if (!PARTS[part]) throw new Error(`No part ${part}. There are: ${Object.keys(PARTS)}`);
    await PARTS[part]();
  }
} finally {
  site.close();
}
