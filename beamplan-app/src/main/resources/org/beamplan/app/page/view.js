/* global Figure */
/* exported View, Part */
// Builds the page from data. Text only ever enters as text nodes, never as markup.
const View = {
  data: JSON.parse(document.getElementById('data').textContent),

  element(tag, properties = {}, ...children) {
    const node = Object.assign(document.createElement(tag), properties);
    node.append(...children);
    return node;
  },

  table(header, rows) {
    const cell = (text, column) => View.element(column ? 'td' : 'th', column ? {} : { scope: 'row' }, text);
    const head = header.map((text) => View.element('th', { scope: 'col' }, text));
    return View.element(
      'table',
      {},
      ...(header.length ? [View.element('thead', {}, View.element('tr', {}, ...head))] : []),
      View.element('tbody', {}, ...rows.map((row) => View.element('tr', {}, ...row.map(cell)))),
    );
  },

  csvLink(name) {
    return name ? [View.element('a', { href: name, download: name }, name)] : [];
  },

  download(blob, name) {
    const link = View.element('a', { href: URL.createObjectURL(blob), download: name });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  },
};

// A heading with its verdict, tables and charts. Showing it again keeps the charts that are already there.
class Part {
  static PAUSE_MS = 300;

  constructor(parent) {
    this.words = View.element('div');
    this.tables = View.element('div', { className: 'cards' });
    this.charts = View.element('div', { className: 'charts' });
    this.figures = new Map();
    this.element = View.element('section', { className: 'part' }, this.words, this.tables, this.charts);
    parent.append(this.element);
  }

  static verdict(part) {
    const badge = part.status ? [View.element('strong', { className: 'badge' }, part.status), ' '] : [];
    return View.element('p', { className: part.status ? `verdict ${part.status}` : '' }, ...badge, part.verdict.replace(/(\d) (%|dB|km|deg)/g, '$1\u00a0$2'));
  }

  static section({ title, header, rows, notes }) {
    const isWide = header.length > 5 || rows.some((row) => row.join('').length > 100) ;
    return View.element(
      'div',
      { className: isWide ? 'card wide' : 'card' },
      View.element('h3', {}, title),
      ...(rows.length ? [View.table(header, rows)] : []),
      ...notes.map((note) => View.element('p', { className: 'note' }, note)),
    );
  }

  show(part) {
    this.words.replaceChildren(
      View.element('h2', {}, part.heading),
      ...(part.verdict ? [Part.verdict(part)] : []),
      ...part.warnings.map((warning) => View.element('p', { className: 'warning' }, `Warning: ${warning}`)),
      ...(part.listing ? [View.element('pre', {}, part.listing)] : []),
      ...View.csvLink(part.csv),
    );
    this.tables.replaceChildren(...part.sections.map(Part.section));
    const ids = part.charts.map((spec) => spec.id);
    if (ids.join() !== [...this.figures.keys()].join()) {
      this.figures.forEach((figure) => figure.remove());
      this.figures = new Map(ids.map((id) => [id, new Figure()]));
      this.figures.forEach((figure) => this.charts.append(figure.element));
    }
    part.charts.forEach((spec) => this.figures.get(spec.id).show(spec));
  }

  drawAll() {
    this.figures.forEach((figure) => figure.draw());
  }

  // One chart at a time, and those out of view only after a pause, so that a moving slider is never kept waiting.
  drawInTurn() {
    const figures = [...this.figures.values()].sort((a, b) => (a.turn ?? 0) - (b.turn ?? 0));
    const inView = figures.filter((figure) => figure.isInView());
    const waiting = [...inView, ...figures.filter((figure) => !inView.includes(figure))];
    const next = () => {
      clearTimeout(this.timer);
      const isPause = inView.length === figures.length - waiting.length;
      this.timer = waiting.length && setTimeout(() => {
        const figure = waiting.shift();
        figure.turn = performance.now();
        figure.draw();
        next();
      }, isPause ? Part.PAUSE_MS : 4);
    };
    next();
  }
}
