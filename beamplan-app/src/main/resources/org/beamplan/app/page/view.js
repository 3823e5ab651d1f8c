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
  constructor(parent) {
    this.words = View.element('div');
    this.charts = View.element('div', { className: 'charts' });
    this.figures = new Map();
    this.element = View.element('section', { className: 'part' }, this.words, this.charts);
    parent.append(this.element);
  }

  static verdict(part) {
    const badge = part.status ? [View.element('strong', { className: 'badge' }, part.status), ' '] : [];
    return View.element('p', { className: part.status ? `verdict ${part.status}` : '' }, ...badge, part.verdict);
  }

  static section({ title, header, rows, notes }) {
    const isWide = header.length > 5 || rows.some((row) => row.join('').length > 100) || !rows.length;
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
      View.element('div', { className: 'cards' }, ...part.sections.map(Part.section)),
      ...(part.listing ? [View.element('pre', {}, part.listing)] : []),
      ...View.csvLink(part.csv),
    );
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

  // One chart at a time, so that a moving slider is never kept waiting for them.
  drawInTurn() {
    const waiting = [...this.figures.values()];
    const first = (this.drawn ?? 0) % (waiting.length || 1);
    waiting.push(...waiting.splice(0, first));
    clearTimeout(this.timer);
    const next = () => {
      if (waiting.length) {
        waiting.shift().draw();
        this.drawn = (this.drawn ?? 0) + 1;
        this.timer = setTimeout(next, 4);
      }
    };
    this.timer = setTimeout(next, 4);
  }
}
