// Components from npm. Each script defines `read` for the component's own view of things, `update`
// for a change that the page makes while the gate is closed, and `focusField` if it takes typing.

export const COMPONENTS = {
  'a Chart.js chart': {
    markup: '<div style="height: 200px"><canvas></canvas></div>',
    script: `import Chart from 'chart.js/auto';
      window.resizes = 0;
      const chart = new Chart($('canvas'), {
        type: 'bar',
        data: { labels: ['a', 'b'], datasets: [{ label: 'Goals', data: [1, 2] }] },
        options: { maintainAspectRatio: false, animation: false, onResize: () => resizes++ },
      });
      window.update = () => { chart.data.datasets[0].data[0]++; chart.resize(); chart.update(); };
      window.read = () => [chart.width, chart.height];`,
  },
  'a Leaflet map': {
    markup: '<div id="map" style="height: 220px"></div>',
    script: `import 'leaflet/dist/leaflet.css'; import L from 'leaflet';
      const map = L.map('map', { fadeAnimation: false }).setView([50, 8], 6);
      L.circle([50, 8], { radius: 90000 }).addTo(map);
      let west = 5;
      window.update = () => map.invalidateSize().fitBounds([[48, west--], [52, 11]], { animate: false });
      window.read = () => [map.getZoom(), map.getSize(), map.getCenter()];`,
  },
  'a CodeMirror editor': {
    markup:
      '<style>.cm-editor { height: 160px } .cm-cursorLayer { opacity: 0 !important }</style><div id="code"></div>',
    script: `import { basicSetup, EditorView } from 'codemirror';
      const view = new EditorView({ doc: 'line\\n'.repeat(400), extensions: basicSetup, parent: $('#code') });
      view.dispatch({ selection: { anchor: 1002 }, scrollIntoView: true });
      window.update = () => view.dispatch({ changes: { from: view.state.doc.length, insert: 'more\\n' } });
      window.focusField = () => view.focus();
      window.read = () => [view.state.doc.line(201).text, Math.round(view.scrollDOM.scrollTop), view.hasFocus];`,
  },
  'a Quill editor': {
    markup: '<div id="text" style="height: 120px"><p>Dear reader</p><p>Yours</p></div>',
    script: `import 'quill/dist/quill.snow.css'; import Quill from 'quill';
      const quill = new Quill('#text', { theme: 'snow' });
      window.update = () => (window.bounds = quill.getBounds(3).left);
      window.focusField = () => quill.setSelection(4);
      window.read = () => [quill.getText(), quill.getSelection(), window.bounds];`,
  },
  'a TanStack virtual list': {
    markup:
      '<div id="list" style="height: 150px; overflow: auto"><div style="position: relative"></div></div>',
    script: `import * as virtual from '@tanstack/virtual-core';
      const list = new virtual.Virtualizer({
        count: 5000, estimateSize: () => 25, getScrollElement: () => $('#list'), onChange: draw,
        scrollToFn: virtual.elementScroll,
        observeElementRect: virtual.observeElementRect,
        observeElementOffset: virtual.observeElementOffset,
      });
      function draw() {
        $('#list > div').style.height = list.getTotalSize() + 'px';
        $('#list > div').innerHTML = list.getVirtualItems().map(({ index, start }) =>
          '<div style="position: absolute; top: ' + start + 'px">Row ' + index + '</div>').join('');
      }
      list._didMount(); list._willUpdate(); draw();
      window.update = () => ($('#list').scrollTop += 1000);
      window.read = () => $('#list').textContent;`,
  },
  'a Bootstrap accordion and tabs': {
    markup: `<div class="nav nav-tabs"><button class="nav-link active" data-bs-toggle="tab" data-bs-target="#one">One</button>
      <button id="second" class="nav-link" data-bs-toggle="tab" data-bs-target="#two">Two</button></div>
      <div class="tab-content"><p id="one" class="tab-pane active">First</p><p id="two" class="tab-pane">Second</p></div>
      <div id="more" class="collapse"><p>More</p></div>
      <style>:root { scroll-behavior: auto !important } .collapsing, .nav-link { transition: none !important }</style>`,
    script: `import 'bootstrap/dist/css/bootstrap.css'; import { Collapse, Tab } from 'bootstrap';
      window.update = () => { new Tab('#second').show(); Collapse.getOrCreateInstance('#more', { toggle: false }).show(); };
      window.read = () => [$('#two').className, $('#more').offsetHeight];`,
  },
  'a GSAP tween': {
    markup: '<h2>Headline</h2>',
    script: `import { gsap } from 'gsap';
      window.update = () => gsap.from('h2', { opacity: 0, x: 50 }).progress(1);
      window.read = () => [gsap.getProperty('h2', 'opacity'), gsap.getProperty('h2', 'x')];`,
  },
  'a form with Tom Select': {
    markup: `<form><input name="who" required> <input name="agreed" type="checkbox" checked>
      <select name="tags" multiple><option selected>red<option>green<option>blue<option>grey</select></form>`,
    script: `import 'tom-select/dist/css/tom-select.css'; import TomSelect from 'tom-select';
      const tags = new TomSelect('select');
      const more = ['green', 'blue', 'grey'];
      window.update = () => more.length && tags.addItem(more.shift());
      window.focusField = () => $('input').focus();
      window.read = () => [...new FormData($('form'))];`,
  },
};
