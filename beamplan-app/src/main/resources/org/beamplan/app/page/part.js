/* global View, Figure */
/* exported Part */
// A heading with its verdict, charts and tables. What concerns one sector or face is folded under its name.
// Showing a part again keeps the charts that are already there, and the folds that are open.
class Part {
  static PAUSE_MS = 300;

  constructor(parent) {
    this.words = View.element('div');
    this.leading = View.element('div', { className: 'cards leading' });
    this.notices = View.element('div');
    this.body = View.element('div');
    this.figures = new Map();
    this.folds = new Map();
    this.element = View.element('section', { className: 'part' }, this.words, this.leading, this.notices, this.body);
    parent.append(this.element);
  }

  static verdict({ status, verdict }) {
    const badge = status ? [View.element('strong', { className: 'badge' }, status.replaceAll('-', ' ')), ' '] : [];
    const sentence = View.unbroken(View.words(verdict));
    return View.element('p', { className: status ? `verdict ${status}` : '' }, ...badge, sentence);
  }

  // The load as a bar, with a mark at its limit.
  static gauge({ load, limit, shownLoad, shownLimit }, kind = 'Load', status = '') {
    const full = 1.05 * Math.max(load ?? 0, limit);
    const bar = View.element('span', { className: load > limit * (1 + 1e-9) ? 'used over' : 'used' });
    const mark = View.element('span', { className: 'limit' });
    bar.style.width = `${(100 * (load ?? 0)) / full}%`;
    mark.style.left = `${(100 * limit) / full}%`;
    return View.element(
      'div',
      { className: `gauge ${status}`, title: 'Load is the share of time that the search takes' },
      View.element('span', {}, kind),
      View.element('output', {}, shownLoad),
      View.element('span', { className: 'track' }, bar, mark),
      View.element('span', {}, `limit ${shownLimit}`),
    );
  }

  static section({ title, header, rows, notes }) {
    const isWide = header.length > 5 || rows.some((row) => row.join('').length > 80);
    return View.element(
      'div',
      { className: isWide ? 'card wide' : 'card' },
      View.element('h3', {}, View.unbroken(title)),
      ...(rows.length ? [View.table(header, rows)] : []),
      ...notes.map((note) => View.element('p', { className: 'note' }, View.unbroken(View.words(note)))),
    );
  }

  // Only the charts beside the verdict, for a plan that follows a slider. The rest stays marked as stale.
  showLeading(specs) {
    const figures = specs.map((spec) => [this.figures.get(spec.id), spec]).filter(([figure]) => figure);
    figures.forEach(([figure, spec]) => figure.show(spec));
    this.leading.classList.toggle('following', figures.length > 0);
    figures.forEach(([figure]) => figure.element.classList.add('followed'));
    figures.filter(([figure]) => figure.isInView()).forEach(([figure]) => figure.draw());
  }

  show(part) {
    this.leading.classList.remove('following');
    this.words.replaceChildren(
      ...(part.heading ? [View.element('h2', { className: part.gauge ? 'unseen' : '' }, part.heading)] : []),
      ...(part.verdict ? [Part.verdict(part)] : []),
      ...(part.gauge ? [Part.gauge(part.gauge)] : []),
    );
    this.notices.replaceChildren(
      ...part.warnings.map((warning) => View.element('p', { className: 'warning' }, `Warning: ${View.words(warning)}`)),
      ...(part.listing ? [View.element('pre', {}, part.listing)] : []),
      ...View.csvLink(part.csv),
    );
    const before = this.figures;
    this.figures = new Map(part.charts.map((spec) => [spec.id, before.get(spec.id) ?? new Figure()]));
    before.forEach((figure, id) => this.figures.has(id) || figure.remove());
    part.charts.forEach((spec) => this.figures.get(spec.id).show(spec));
    const figures = (wanted) => part.charts.filter(wanted).map((spec) => this.figures.get(spec.id).element);
    const contentOf = (group) => View.element(
      'div',
      { className: 'cards' },
      ...part.sections.filter((section) => section.group === group).map(Part.section),
      ...figures((spec) => !spec.leads && (spec.group ?? '') === group),
    );
    this.leading.replaceChildren(...figures((spec) => spec.leads));
    const groups = [...new Set([...part.sections, ...part.charts].map(({ group }) => group).filter(Boolean))];
    this.folds = new Map(groups.map((group) => [
      group,
      View.element('details', { className: 'fold', open: this.folds.get(group)?.open }, View.element('summary', {}, group), contentOf(group)),
    ]));
    this.folds.forEach((fold) => fold.addEventListener('toggle', () => this.drawInTurn()));
    this.body.replaceChildren(contentOf(''), ...this.folds.values());
  }

  drawAll() {
    this.figures.forEach((figure) => figure.draw());
  }

  // One chart at a time, and those out of view only after a pause, so that a moving slider is never kept waiting.
  drawInTurn() {
    const figures = [...this.figures.values()].filter((figure) => !figure.isDrawn);
    const inView = figures.filter((figure) => figure.isInView());
    const waiting = [...inView, ...figures.filter((figure) => !inView.includes(figure))];
    const next = () => {
      clearTimeout(this.timer);
      const isPause = inView.length === figures.length - waiting.length;
      this.timer = waiting.length && setTimeout(() => {
        waiting.shift().draw();
        next();
      }, isPause ? Part.PAUSE_MS : 4);
    };
    next();
  }

  stopDrawing() {
    clearTimeout(this.timer);
  }
}
