/* global View, Part, Form, Headline */
// The live page. A change is answered by an estimate, then by a plan from the last layout if it came from a slider, and
// at rest by a fresh plan. Each answer belongs to an edition of the form, and only the newest edition gets a verdict.
(() => {
  'use strict';

  const REST_MS = 250;
  // How long a fresh plan leaves the processor to one from the last layout.
  const MOST_WAIT_MS = 1500;
  const NO_SERVER = { errors: [{ key: '', message: 'The server does not answer. Is it still running?' }] };
  const byId = (id) => document.getElementById(id);
  const form = new Form(byId('form'), changed);
  const headline = new Headline();
  const real = { part: new Part(byId('results')) };
  const ideal = { part: new Part(byId('results')) };
  let edition = 0;
  let isEstimating = false;
  let restTimer;
  let planning;
  let following;
  let pinned;
  let table;
  // What is known of earlier editions: the last layout and its tilt, and the newest estimate and re-planned load.
  let known = {};

  function send(route, { body = form.scenario(), signal, options = {} }) {
    const given = Object.entries({ maximize: byId('goal').value, ...options }).filter(([, value]) => value);
    return fetch(`${route}?${new URLSearchParams(given)}`, { method: 'POST', body, signal });
  }

  async function post(route, sent = {}) {
    try {
      const response = await send(route, sent);
      return response.headers.get('Content-Type').startsWith('application/json') ? await response.json() : { file: await response.blob() };
    } catch {
      return NO_SERVER;
    }
  }

  // Passes on each line of JSON as it comes, until the reply ends or is abandoned.
  async function listen(route, sent, take) {
    const reader = await send(route, sent).then((response) => response.body.pipeThrough(new TextDecoderStream()).getReader(), () => undefined);
    let rest = '';
    while (!sent.signal.aborted) {
      const piece = await reader?.read().catch(() => undefined);
      if (sent.signal.aborted || piece?.done) {
        return;
      }
      if (!piece) {
        take(NO_SERVER);
        return;
      }
      const lines = (rest + piece.value).split('\n');
      rest = lines.pop();
      lines.filter(Boolean).forEach((line) => take(JSON.parse(line)));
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

  function changed({ isSliding = false } = {}) {
    edition += 1;
    clearTimeout(restTimer);
    planning?.abort();
    for (const stage of [real, ideal]) {
      stage.answer = undefined;
      stage.part.stopDrawing();
      stage.part.element.classList.add('stale');
    }
    real.headline = undefined;
    if (isSliding && known.layout && !table && !byId('goal').value) {
      following ??= follow();
    } else {
      stopFollowing();
    }
    headline.work(following ? 'Re-planning from the last layout' : 'Estimating');
    showPending();
    remember();
    estimate();
  }

  // Until the form as it stands has an answer: in grey, the load that was last proven for the moving slider, or the estimate.
  function showPending() {
    const waiting = { status: 'working', verdict: 'There is no answer yet for these values.' };
    const behind = known.replanned && { ...known.replanned, kind: 'Real load, a moment ago', status: 'behind' };
    headline.show(behind ?? known.estimate, known.estimate ?? waiting);
  }

  function showAnswer(answer) {
    real.headline = answer;
    known.estimate = undefined;
    known.tilt = answer.tilt;
    headline.show(answer);
    compare();
  }

  function showErrors(errors = []) {
    const unplaced = form.showErrors(errors);
    tell(unplaced.length < errors.length ? [{ message: 'Mend the marked fields to see a new result.' }, ...unplaced] : unplaced);
    if (errors.length && !real.headline) {
      known.estimate = undefined;
      stopFollowing();
      headline.show();
      headline.work();
    }
  }

  // One estimate is under way at most. When it comes back out of date it is still the newest, and the next is asked for.
  async function estimate() {
    if (isEstimating) {
      return;
    }
    const [asked, lineage] = [edition, known];
    isEstimating = true;
    // Seeking the best tilt takes longer than a slider can wait.
    const set = known.tilt !== undefined && form.text('radar.tilt') === 'best' ? `radar.tilt=${known.tilt}deg` : '';
    const answer = await post('/page/estimate', { options: { set, layout: known.layout } });
    isEstimating = false;
    // An estimate is of our own plan, and says nothing of a table.
    if (!answer.errors && !real.headline && !table && lineage === known) {
      known.estimate = answer.status === 'estimate' || asked === edition ? answer : { ...answer, status: 'behind' };
      showPending();
    }
    if (asked !== edition) {
      estimate();
      return;
    }
    showErrors(answer.errors);
    if (!answer.errors) {
      restTimer = setTimeout(plan, REST_MS);
    }
  }

  // Likewise one plan from the last layout. A further move does not abandon it, or none would ever be finished.
  function follow() {
    const abandon = new AbortController();
    const run = async () => {
      for (let asked; asked !== edition && !abandon.signal.aborted;) {
        const own = edition;
        asked = own;
        await listen('/page/replan', { signal: abandon.signal, options: { layout: known.layout } }, (message) => {
          known.layout = message.layout ?? known.layout;
          if (message.headline) {
            known.replanned = message.headline;
            (own === edition ? showAnswer : showPending)(message.headline);
          } else if (message.leading) {
            real.part.showLeading(message.leading);
          }
        });
      }
      following = abandon.signal.aborted ? following : undefined;
    };
    return { abandon, done: run() };
  }

  function stopFollowing() {
    following?.abandon.abort();
    following = known.replanned = undefined;
  }

  // What the plan command gives.
  async function plan() {
    const asked = edition;
    await Promise.race([following?.done, new Promise((resolve) => { setTimeout(resolve, MOST_WAIT_MS); })]);
    if (asked !== edition) {
      return;
    }
    stopFollowing();
    planning = new AbortController();
    const { signal } = planning;
    let idealised;
    headline.work('Waiting for the server');
    await listen('/page/plan', { ...withTable(), signal }, (message) => {
      known.layout = message.layout ?? known.layout;
      if (message.progress) {
        headline.work(message.progress.stage, message.progress.share);
      } else if (message.headline) {
        showAnswer(message.headline);
      } else if (message.part) {
        settle(real, message.part);
        idealised = post('/page/solve', { signal }).then((answer) => signal.aborted || settle(ideal, answer));
      } else if (message.advice) {
        headline.advise(message.advice);
      } else if (message.errors) {
        showErrors(message.errors);
      }
    });
    await idealised;
    if (!signal.aborted) {
      headline.work();
    }
  }

  function settle(stage, answer) {
    stage.answer = answer.charts ? answer : undefined;
    stage.part.element.hidden = !stage.answer;
    stage.part.element.classList.remove('stale');
    present(stage);
    compare();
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
      Object.assign(pinned, { ideal: ideal.answer, real: real.headline });
    }
    byId('comparison').hidden = !pinned;
    byId('pin').textContent = pinned ? 'Unpin' : 'Pin this design';
    const [before, now] = [pinned?.real, real.headline].map((answer) => new Map((answer?.figures ?? []).map((each) => [each.label, each])));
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
    known = {};
    form.load(values);
    changed();
  }

  function useTable(file) {
    table = file;
    known = {};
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
  byId('goal').onchange = () => {
    known = { ...known, estimate: undefined };
    changed();
  };
  byId('table-frame').oninput = () => changed();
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
  for (const format of ['geojson', 'kml']) {
    downloadButton(format, '/api/map', 'map', format, () => {
      const sent = withTable();
      return { ...sent, options: { ...sent.options, format } };
    });
  }
  const edits = recall();
  byId('goal').value = edits?.goal ?? '';
  load(edits?.values ?? View.data.start);
})();
