/* global echarts, Charts, Choices, View, Zoom */
/* exported Figure */
// One chart on a page: drawn, captioned, kept to its width and ready to export.
class Figure {
  // Maps of one site share their frames and their relief, which are sent with the first.
  static frames = new Map();

  constructor() {
    this.canvas = View.element('div', { className: 'chart', role: 'img' });
    this.caption = View.element('span');
    this.buttons = ['SVG', 'PNG'].map((type) => View.element('button', { type: 'button', onclick: () => this.save(type) }, type));
    this.tools = View.element('span', { className: 'tools' }, ...this.buttons);
    this.choices = new Choices();
    this.onPick = () => this.spec.choices && this.followChoices();
    Choices.events.addEventListener('pick', this.onPick);
    this.element = View.element('figure', {}, this.canvas, this.choices.element, View.element('figcaption', {}, this.caption, this.tools));
    new ResizeObserver(() => requestAnimationFrame(() => this.canvas.clientWidth !== this.width && this.draw())).observe(this.element);
  }

  show(spec) {
    this.spec = spec;
    this.isDrawn = false;
    this.element.id = spec.id;
    this.element.className = spec.isWide ? 'wide' : spec.leads ? '' : spec.kind;
    if (spec.frames) {
      Figure.frames.set(spec.id, spec.frames);
    }
    if (spec.kind === 'map' || spec.kind === 'above') {
      this.zoom ??= new Zoom(this);
    }
    this.canvas.onclick = spec.bearing && ((event) => this.pickBearing(event));
    this.resolve();
    this.canvas.setAttribute('aria-label', `${spec.title}. ${spec.caption}`);
    this.caption.textContent = spec.caption;
    this.buttons.forEach((button) => button.setAttribute('aria-label', `Save ${spec.title} as ${button.textContent}`));
    this.tools.replaceChildren(...(this.zoom?.controls ?? []), ...this.buttons, ...View.csvLink(spec.csv));
  }

  resolve() {
    const { spec } = this;
    const frames = spec.kind === 'above' ? Figure.frames.get(spec.framesOf ?? spec.id) : [];
    this.shown = spec.choices ? { faces: [], ...Choices.resolve(spec, [...frames, ...spec.variants]) } : spec;
    this.choices.offer(spec.choices ?? []);
    this.zoom?.follow(this.shown);
  }

  followChoices() {
    this.resolve();
    this.redraw();
  }

  // The nearest on offer to that of a click.
  pickBearing(event) {
    const [east, north] = this.zoom.placeOf(event);
    const nearness = (option) => Math.cos((parseFloat(option) * Math.PI) / 180 - Math.atan2(east, north));
    const { name, options } = this.spec.bearing;
    if (!this.zoom.wasDragged) {
      Choices.pick(name, options.reduce((best, option) => (nearness(option) > nearness(best) ? option : best)));
    }
  }

  redraw() {
    this.isDrawn = false;
    this.draw();
  }

  draw() {
    const isCurrent = this.isDrawn && this.canvas.clientWidth === this.width;
    if (isCurrent || this.element.closest('details:not([open])') || !this.canvas.clientWidth) {
      return;
    }
    this.isDrawn = true;
    this.width = this.canvas.clientWidth;
    const { option, height } = Charts.layOut(this.shown, this.width, this.zoom);
    const size = { width: this.width, height: Math.round(height) };
    this.chart ??= echarts.init(this.canvas, null, { renderer: 'svg', ...size });
    if (this.chart.getWidth() !== size.width || this.chart.getHeight() !== size.height) {
      this.chart.resize(size);
    }
    this.chart.setOption(option, true);
    // With a view box the drawing scales to the paper's width in print.
    this.canvas.querySelector('svg').setAttribute('viewBox', `0 0 ${size.width} ${size.height}`);
    // A map's image must stretch to its axes; SVG would keep its pixels square.
    this.canvas.querySelectorAll('image').forEach((image) => image.setAttribute('preserveAspectRatio', 'none'));
  }

  isInView() {
    const { top, bottom } = this.element.getBoundingClientRect();
    return bottom > 0 && top < window.innerHeight;
  }

  fileName(extension) {
    return View.fileName(`${this.spec.group ?? ''} ${this.shown.title}`, extension);
  }

  async save(type) {
    this.draw();
    const drawing = this.canvas.querySelector('svg').cloneNode(true);
    drawing.removeAttribute('style');
    const svg = new XMLSerializer().serializeToString(drawing);
    if (type === 'SVG') {
      View.download(new Blob([svg], { type: 'image/svg+xml' }), this.fileName('svg'));
      return;
    }
    const image = Object.assign(new Image(), { src: `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}` });
    await image.decode();
    const canvas = View.element('canvas', { width: 2 * image.width, height: 2 * image.height });
    canvas.getContext('2d').drawImage(image, 0, 0, canvas.width, canvas.height);
    canvas.toBlob((blob) => View.download(blob, this.fileName('png')));
  }

  remove() {
    Choices.events.removeEventListener('pick', this.onPick);
    this.chart?.dispose();
    this.element.remove();
  }
}
