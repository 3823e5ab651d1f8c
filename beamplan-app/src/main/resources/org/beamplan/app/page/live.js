/* global View, Part, Form */
// The live page: sends the form to the server, and shows only answers to what the form says now.
(() => {
  'use strict';

  const PLAN_DELAY_MS = 250;
  const byId = (id) => document.getElementById(id);
  const form = new Form(byId('form'), changed);
  const real = { route: '/page/plan', part: new Part(byId('results')) };
  const ideal = { route: '/page/solve', part: new Part(byId('results')) };
  let edition = 0;
  let isEstimating = false;
  let planTimer;
  let pinned;
  let table;
  let lastTilt;

  async function post(route, { body = form.scenario(), signal, options = {} } = {}) {
    const given = Object.entries({ maximize: byId('goal').value, ...options }).filter(([, value]) => value);
    try {
      const response = await fetch(`${route}?${new URLSearchParams(given)}`, { method: 'POST', body, signal });
      return response.headers.get('Content-Type').startsWith('application/json') ? await response.json() : { file: await response.blob() };
    } catch {
      return { errors: [{ key: '', message: 'The server does not answer. Is it still running?' }] };
    }
  }

  // The scenario, with the user's table if one is open.
  function withTable() {
    if (!table) {
      return {};
    }
    const body = new FormData();
    body.append('scenario', form.scenario());
    body.append('beams', table);
    return { body, options: { frame: byId('table-frame').value.trim() } };
  }

  function tell(errors, prefix = '') {
    const lines = errors.map(({ place, key, message }) => [(prefix || table) && place, key, message].filter(Boolean).map(View.words).join(': '));
    byId('problems').textContent = lines.length ? prefix + lines.join('\n') : '';
  }

  function changed() {
    edition += 1;
    clearTimeout(planTimer);
    for (const stage of [real, ideal]) {
      stage.abandon?.abort();
      stage.answer = undefined;
      stage.part.stopDrawing();
      stage.part.element.classList.add('stale');
    }
    remember();
    estimate();
  }

  // One estimate is under way at most. When it comes back out of date it is still the newest, and the next is asked for.
  async function estimate() {
    if (isEstimating) {
      return;
    }
    const asked = edition;
    isEstimating = true;
    // Seeking the best tilt takes longer than a slider can wait.
    const set = lastTilt !== undefined && form.text('radar.tilt') === 'best' ? `radar.tilt=${lastTilt}deg` : '';
    const answer = await post('/page/estimate', { options: { set } });
    isEstimating = false;
    if (asked === edition || !answer.errors) {
      lead(answer);
    }
    if (asked !== edition) {
      estimate();
    } else if (!answer.errors) {
      planTimer = setTimeout(() => request(real, withTable()).then(() => asked === edition && request(ideal)), PLAN_DELAY_MS);
    }
  }

  async function request(stage, sent = {}) {
    const asked = edition;
    stage.abandon = new AbortController();
    const answer = await post(stage.route, { ...sent, signal: stage.abandon.signal });
    if (asked !== edition) {
      return;
    }
    if (stage === real) {
      lead(answer);
      lastTilt = answer.tilt ?? lastTilt;
    }
    stage.answer = answer.charts ? answer : undefined;
    stage.part.element.hidden = !stage.answer;
    stage.part.element.classList.remove('stale');
    present(stage);
    compare();
  }

  // The one verdict: an estimate's, until the plan's replaces it.
  function lead(answer) {
    const errors = answer.errors ?? [];
    const unplaced = form.showErrors(errors);
    tell(unplaced.length < errors.length ? [{ message: 'Mend the marked fields to see a new result.' }, ...unplaced] : unplaced);
    byId('gauge').replaceChildren(...(answer.errors ? [] : [Part.gauge(answer.gauge, answer.kind)]));
    byId('verdict').replaceChildren(...(answer.errors ? [] : [Part.verdict(answer)]));
  }

  function present(stage) {
    const withPinned = (spec) => {
      const old = stage === ideal && pinned?.ideal?.charts.find((chart) => chart.id === spec.id)?.series?.[0];
      return old ? { ...spec, series: [...spec.series, { ...old, name: `${old.name}, pinned`, style: 'dashed', colour: 3 }] } : spec;
    };
    if (stage.answer) {
      const shownAbove = stage === real ? { heading: '', verdict: '', gauge: undefined } : {};
      stage.part.show({ ...stage.answer, ...shownAbove, charts: stage.answer.charts.map(withPinned) });
      stage.part.drawInTurn();
    }
  }

  function compare() {
    // A design that was pinned before its plan arrived gets the plan too.
    if (pinned?.edition === edition) {
      Object.assign(pinned, { ideal: ideal.answer, real: real.answer });
    }
    byId('comparison').hidden = !pinned;
    byId('pin').textContent = pinned ? 'Unpin' : 'Pin this design';
    const [before, now] = [pinned?.real, real.answer].map((answer) => new Map((answer?.figures ?? []).map((each) => [each.label, each])));
    const rows = [...new Set([...before.keys(), ...now.keys()])].map((label) => {
      const [old, current] = [before.get(label), now.get(label)];
      const change = old?.value && current?.value ? 100 * (current.value / old.value - 1) : NaN;
      const shown = Math.abs(change) >= 0.05 ? `${change > 0 ? '+' : ''}${change.toFixed(1)} %` : '';
      return [label, old?.shown ?? '-', current?.shown ?? '-', shown];
    });
    byId('comparison').replaceChildren(View.element('h3', {}, 'Against the pinned design'), View.table(['', 'Pinned', 'Now', 'Change'], rows));
  }

  // Edits belong to the scenario that the server was started with, and to this tab.
  function remember() {
    try {
      sessionStorage.setItem('edits', JSON.stringify({ start: View.data.start, values: form.values(), goal: byId('goal').value }));
    } catch {
      // Without storage the page still works, and only forgets.
    }
  }

  function recall() {
    try {
      const edits = JSON.parse(sessionStorage.getItem('edits'));
      return JSON.stringify(edits.start) === JSON.stringify(View.data.start) ? edits : undefined;
    } catch {
      return undefined;
    }
  }

  function load(values) {
    lastTilt = undefined;
    form.load(values);
    changed();
  }

  function useTable(file) {
    table = file;
    byId('table').hidden = !file;
    byId('table-name').textContent = file?.name ?? '';
    byId('beams').disabled = byId('timeline-csv').disabled = Boolean(file);
    changed();
  }

  function downloadButton(id, route, what, extension, sent = () => ({})) {
    const button = byId(id);
    button.onclick = async () => {
      if (button.ariaBusy === 'true') {
        return;
      }
      const name = View.fileName(what, extension);
      button.ariaBusy = 'true';
      const answer = await post(route, sent());
      button.ariaBusy = 'false';
      if (answer.file) {
        View.download(answer.file, name);
      } else {
        tell(answer.errors, `${name} was not made. `);
      }
    };
  }

  function uploadButton(id, inputId, take) {
    byId(id).onclick = () => byId(inputId).click();
    byId(inputId).onchange = async ({ target }) => {
      const [file] = target.files;
      await take(new File([await file.arrayBuffer()], file.name));
      target.value = '';
    };
  }

  View.scenarioName = () => form.text('name');
  byId('example').append(...Object.keys(View.data.examples).map((name) => View.element('option', { value: name }, name)));
  byId('example').onchange = ({ target }) => target.value && load(View.data.examples[target.value]);
  byId('goal').onchange = changed;
  byId('table-frame').oninput = changed;
  byId('close-table').onclick = () => useTable(undefined);
  byId('pin').onclick = () => {
    pinned = pinned ? undefined : { edition };
    compare();
    present(ideal);
  };
  uploadButton('open-table', 'table-file', useTable);
  uploadButton('open', 'file', async (file) => {
    const answer = await post('/page/open', { body: file });
    if (answer.errors) {
      tell(answer.errors, `${file.name} was not opened. `);
    } else {
      byId('example').value = '';
      load(answer);
    }
  });
  downloadButton('save', '/page/save', '', 'yaml');
  downloadButton('beams', '/api/beams', 'beams', 'csv');
  downloadButton('timeline-csv', '/api/timeline', 'timeline', 'csv');
  downloadButton('report', '/api/report', 'report', 'html', withTable);
  const edits = recall();
  byId('goal').value = edits?.goal ?? '';
  load(edits?.values ?? View.data.start);
})();
