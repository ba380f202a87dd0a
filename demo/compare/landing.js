// The scripts of an ordinary landing page. They know nothing of the library.

import { register as registerSwiper } from 'swiper/element/bundle';
import { drawWave } from '../wave.js';

const SLOGAN = 'Fresh bread, every morning.';

registerSwiper();
drawWave(document.querySelector('canvas'), () => {});

let letters = 0;
setInterval(() => {
  document.querySelector('#typed').textContent = SLOGAN.slice(0, letters++ % (SLOGAN.length + 12));
}, 80);

document.querySelector('.preloader').classList.add('done');
