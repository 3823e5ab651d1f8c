/* global View, Part, Form */
// The live page: sends the form to the server, and shows only answers to what the form says now.
(() => {
  'use strict';

  const PLAN_DELAY_MS = 250;
  const byId = (id) => document.getElementById(id);
  const form = new Form(byId('form'), changed);
  const stages = {
    ideal: { route: '/page/solve', part: new Part(byId('results')), load: byId('ideal-load') },
    real: { route: '/page/plan', part: new Part(byId('results')), load: byId('real-load') },
  };
  let edition = 0;
  let planTimer;
  let pinned;

  async function post(route, body = form.scenario()) {
    const goal = byId('goal').value;
    let response;
    try {
      response = await fetch(route + (goal ? `?maximize=${goal}` : ''), { method: 'POST', body });
    } catch {
      return { errors: [{ key: '', message: 'The server does not answer. Is "beamplan serve" still running?' }] };
    }
    const isJson = response.headers.get('Content-Type').startsWith('application/json');
    return isJson ? response.json() : { file: await response.blob() };
  }

  function tell(errors, prefix = '') {
    const lines = errors.map((error) => [prefix && error.place, error.key, error.message].filter(Boolean).join(': '));
    byId('problems').textContent = lines.length ? prefix + lines.join('\n') : '';
  }

  function markStale(stage, isStale) {
    stage.part.element.classList.toggle('stale', isStale);
    stage.load.classList.toggle('stale', isStale);
  }

  function changed() {
    edition += 1;
    clearTimeout(planTimer);
    stages.real.answer = undefined;
    markStale(stages.real, true);
    request(stages.ideal);
  }

  // A stage has one request under way at most, so its answers cannot overtake each other. When that one comes back
  // out of date, the form is sent again as it stands.
  async function request(stage) {
    if (stage.isBusy) {
      stage.isWanted = true;
      return;
    }
    const asked = edition;
    stage.isBusy = true;
    const answer = await post(stage.route);
    stage.isBusy = false;
    // While a slider moves, every idealised answer is a step behind, and still the newest there is.
    if (asked === edition || (stage === stages.ideal && !answer.errors)) {
      show(stage, answer);
    }
    if (stage.isWanted) {
      stage.isWanted = false;
      request(stage);
    } else if (stage === stages.ideal && !answer.errors) {
      planTimer = setTimeout(() => request(stages.real), PLAN_DELAY_MS);
    }
  }

  function show(stage, answer) {
    const errors = answer.errors ?? [];
    const unplaced = form.showErrors(errors);
    tell(unplaced.length < errors.length ? [{ message: 'Mend the marked fields to see a new result.' }, ...unplaced] : unplaced);
    stage.answer = answer.errors ? undefined : answer;
    markStale(stage, !stage.answer);
    stage.load.textContent = stage.answer?.headline[0]?.shown ?? '-';
    stage.load.dataset.status = answer.status;
    if (stage.answer) {
      present(stage);
    } else {
      stages.real.load.textContent = '-';
    }
    compare();
  }

  function present(stage) {
    const withPinned = (spec) => {
      const old = pinned?.ideal?.charts.find((chart) => chart.id === spec.id)?.series?.[0];
      return old ? { ...spec, series: [...spec.series, { ...old, name: `${old.name}, pinned`, style: 'dashed', colour: 3 }] } : spec;
    };
    stage.part.show({ ...stage.answer, charts: stage.answer.charts.map(withPinned) });
    stage.part.drawInTurn();
  }

  function compare() {
    // A design that was pinned before its plan arrived gets the plan too.
    if (pinned?.edition === edition) {
      Object.assign(pinned, { ideal: stages.ideal.answer, real: stages.real.answer });
    }
    byId('comparison').hidden = !pinned;
    byId('pin').textContent = pinned ? 'Unpin' : 'Pin this design';
    if (!pinned) {
      return;
    }
    const figures = (ideal, real) => new Map([...(ideal?.headline ?? []), ...(real?.headline ?? [])].map((each) => [each.label, each]));
    const before = figures(pinned.ideal, pinned.real);
    const now = figures(stages.ideal.answer, stages.real.answer);
    const rows = [...new Set([...before.keys(), ...now.keys()])].map((label) => {
      const [old, current] = [before.get(label), now.get(label)];
      const change = old?.value && current?.value ? 100 * (current.value / old.value - 1) : NaN;
      const shown = Math.abs(change) >= 0.05 ? `${change > 0 ? '+' : ''}${change.toFixed(1)} %` : '';
      return [label, old?.shown ?? '-', current?.shown ?? '-', shown];
    });
    byId('comparison').replaceChildren(View.element('h3', {}, 'Against the pinned design'), View.table(['', 'Pinned', 'Now', 'Change'], rows));
  }

  function load(values) {
    form.load(values);
    changed();
  }

  function downloadButton(id, route, name) {
    const button = byId(id);
    button.onclick = async () => {
      if (button.ariaBusy === 'true') {
        return;
      }
      button.ariaBusy = 'true';
      const answer = await post(route);
      button.ariaBusy = 'false';
      if (answer.file) {
        View.download(answer.file, name);
      } else {
        tell(answer.errors, `${name} was not made. `);
      }
    };
  }

  byId('example').append(...Object.keys(View.data.examples).map((name) => View.element('option', { value: name }, name)));
  byId('example').onchange = ({ target }) => target.value && load(View.data.examples[target.value]);
  byId('goal').onchange = changed;
  byId('open').onclick = () => byId('file').click();
  byId('file').onchange = async ({ target }) => {
    const [file] = target.files;
    const answer = await post('/page/open', file);
    target.value = '';
    if (answer.errors) {
      tell(answer.errors, `${file.name} was not opened. `);
    } else {
      byId('example').value = '';
      load(answer);
    }
  };
  byId('pin').onclick = () => {
    pinned = pinned || !stages.ideal.answer ? undefined : { edition };
    compare();
    if (stages.ideal.answer) {
      present(stages.ideal);
    }
  };
  downloadButton('save', '/page/save', 'scenario.yaml');
  downloadButton('beams', '/api/beams', 'beams.csv');
  downloadButton('report', '/api/report', 'report.html');
  load(View.data.start);
})();
