/* global View, Part */
// A report, or the paper's page.
(() => {
  'use strict';

  const parts = View.data.parts.map((description, index) => {
    const part = new Part(document.getElementById('parts'));
    part.show(description);
    part.element.id = `part-${index}`;
    part.drawAll();
    return part;
  });

  function link(text, target) {
    const onclick = () => target.tagName === 'DETAILS' && target.setAttribute('open', '');
    return View.element('a', { href: `#${target.id}`, onclick }, text);
  }

  const entries = parts.map((part, index) => {
    const folds = [...part.folds].map(([name, fold], place) => link(name, Object.assign(fold, { id: `part-${index}-${place}` })));
    return View.element('li', {}, link(View.data.parts[index].heading, part.element), ...(index === 0 ? folds : []));
  });
  parts[0].notices.append(View.element('nav', { className: 'card', ariaLabel: 'Contents' }, View.element('h3', {}, 'Contents'), View.element('ol', {}, ...entries)));

  // Paper cannot be unfolded.
  window.addEventListener('beforeprint', () => {
    const closed = [...document.querySelectorAll('details:not([open])')];
    closed.forEach((fold) => fold.setAttribute('open', ''));
    parts.forEach((part) => part.drawAll());
    window.addEventListener('afterprint', () => closed.forEach((fold) => fold.removeAttribute('open')), { once: true });
  });
})();
