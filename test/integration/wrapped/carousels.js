// The carousels that themes set up with a script, in the form of the table in moving.js.

const NPM = '/test/integration/wrapped/node_modules';

const tags = (...files) =>
  files
    .map((file) =>
      file.endsWith('.css')
        ? `<link rel="stylesheet" href="${NPM}/${file}">`
        : `<script src="${NPM}/${file}"></script>`,
    )
    .join('');

/** jQuery takes the name of the tests' own `$`. */
const jQuery = (name = 'jquery') =>
  `${tags(`${name}/dist/jquery.js`)}<script>jQuery.noConflict()</script>`;

const slides = (className = '') =>
  Array.from(
    { length: 60 },
    (_, at) =>
      `<div class="${className} ${at ? '' : 'active'}" style="width: 100%; height: 60px">${at + 1}</div>`,
  ).join('');

const bootstrapMarkup = (
  folder,
) => `${tags(`${folder}/dist/css/bootstrap.css`, `${folder}/dist/js/bootstrap.bundle.js`)}
  <style>:root { scroll-behavior: auto !important } .carousel-item { transition-duration: 50ms }</style>
  <div id="part" class="carousel slide" style="margin: 20px"><div class="carousel-inner">${slides('carousel-item')}</div></div>`;

const bootstrapPosition = () => $('#part .carousel-item.active')?.textContent;

const owl = (version) => ({
  markup: `${jQuery(version)}${tags('owl.carousel/dist/assets/owl.carousel.css', 'owl.carousel/dist/owl.carousel.js')}
    <div id="part" class="owl-carousel" style="margin: 20px; width: auto">${slides()}</div>`,
  load: "jQuery('#part').owlCarousel({ items: 1, loop: true, autoplay: true, autoplayTimeout: 150, smartSpeed: 50, autoplayHoverPause: true })",
  position: () => $('#part .owl-item.active')?.textContent,
  userStops: () => void window.jQuery('#part').trigger('stop.owl.autoplay'),
  start: () => void window.jQuery('#part').trigger('play.owl.autoplay'),
});

export const CAROUSELS = {
  "Bootstrap 5's carousel": {
    markup: bootstrapMarkup('bootstrap'),
    load: "window.carousel = new bootstrap.Carousel('#part', { interval: 150, ride: 'carousel' })",
    position: bootstrapPosition,
    userStops: () => window.carousel.pause(),
    start: () => window.carousel.cycle(),
  },
  "Bootstrap 4's carousel": {
    markup: jQuery() + bootstrapMarkup('bootstrap4'),
    load: "jQuery('#part').carousel({ interval: 150 }).carousel('cycle')",
    position: bootstrapPosition,
    userStops: () => void window.jQuery('#part').carousel('pause'),
    start: () => void window.jQuery('#part').carousel('cycle'),
  },
  "Bootstrap 3's carousel": {
    markup: `${jQuery()}${tags('bootstrap3/dist/css/bootstrap.css', 'bootstrap3/dist/js/bootstrap.js')}
      <div id="part" class="carousel" style="margin: 20px"><div class="carousel-inner">${slides('item')}</div></div>`,
    load: "jQuery('#part').carousel({ interval: 150 })",
    position: () => $('#part .item.active')?.textContent,
    userStops: () => void window.jQuery('#part').carousel('pause'),
    start: () => void window.jQuery('#part').carousel('cycle'),
  },
  FlexSlider: {
    markup: `${jQuery()}${tags('flexslider/flexslider.css', 'flexslider/jquery.flexslider.js')}
      <div id="part" class="flexslider" style="margin: 20px"><ul class="slides">${slides().replaceAll('div', 'li')}</ul></div>`,
    load: "jQuery('#part').flexslider({ slideshowSpeed: 150, animationSpeed: 50, pauseOnHover: true, controlNav: false, directionNav: false })",
    position: () => $('#part .flex-active-slide')?.textContent,
    userStops: () => void window.jQuery('#part').flexslider('pause'),
    start: () => void window.jQuery('#part').flexslider('play'),
  },
  Owl: owl('jquery'),
  'Owl on jQuery 1': owl('jquery1'),
  slick: {
    markup: `${jQuery()}${tags('slick-carousel/slick/slick.css', 'slick-carousel/slick/slick.js')}
      <div id="part" style="margin: 20px">${slides()}</div>`,
    load: "jQuery('#part').slick({ autoplay: true, autoplaySpeed: 150, speed: 50, arrows: false })",
    position: () => $('#part .slick-current')?.textContent,
    userStops: () => void window.jQuery('#part').slick('slickPause'),
    start: () => void window.jQuery('#part').slick('slickPlay'),
  },
  Flickity: {
    markup: `${tags('flickity/dist/flickity.css', 'flickity/dist/flickity.pkgd.js')}
      <div id="part" class="carousel" style="margin: 20px">${slides()}</div>`,
    load: "window.carousel = new Flickity('#part', { autoPlay: 150, wrapAround: true, pageDots: false })",
    position: () => $('#part .is-selected')?.textContent,
    userStops: () => window.carousel.stopPlayer(),
    start: () => window.carousel.playPlayer(),
  },
};

/** Each has no autoplay in a window that is narrower than 600 pixels. */
export const WITH_BREAKPOINT = {
  Owl: CAROUSELS.Owl.load.replace(
    'items: 1',
    '$&, responsiveRefreshRate: 10, responsive: { 0: { autoplay: false }, 600: {} }',
  ),
  slick: CAROUSELS.slick.load.replace(
    'arrows: false',
    '$&, responsive: [{ breakpoint: 600, settings: { autoplay: false } }]',
  ),
};
