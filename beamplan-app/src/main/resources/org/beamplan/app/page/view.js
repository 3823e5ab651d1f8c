/* exported View */
// Builds the page from data. Text only ever enters as text nodes, never as markup.
const View = {
  data: JSON.parse(document.getElementById('data').textContent),

  element(tag, properties = {}, ...children) {
    const node = Object.assign(document.createElement(tag), properties);
    node.append(...children);
    return node;
  },

  // A number stays on one line with its unit.
  unbroken: (text) => text.replace(/(\d) (%|dB|km|nmi|ft|deg|ms|us|[ms])(?!\w)/g, '$1\u00a0$2'),

  table(header, rows) {
    const cell = (text, column) => View.element(column ? 'td' : 'th', column ? {} : { scope: 'row' }, View.unbroken(text));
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

  // The live page replaces both: with the name in its form, and to speak of its controls in place of commands.
  scenarioName: () => document.title,
  words: (text) => text,

  fileName(what, extension) {
    const stem = `${View.scenarioName()} ${what}`.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-').replace(/^-|-$/g, '');
    return `${stem.slice(-100) || 'scenario'}.${extension}`;
  },

  download(blob, name) {
    const link = View.element('a', { href: URL.createObjectURL(blob), download: name });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60000);
  },
};
