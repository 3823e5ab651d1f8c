/* global View, Part */
/* exported Headline */
// The top of the live page: the load, the verdict, the advice that follows it, and what is being worked on.
class Headline {
  static TICK_MS = 500;

  // Before this share is done, the time left would be a wild guess.
  static TELLING_SHARE = 0.05;

  constructor() {
    [this.gauge, this.verdict, this.advice, this.activity] = ['gauge', 'verdict', 'advice', 'activity'].map((id) => document.getElementById(id));
    this.bar = View.element('progress', { ariaLabel: 'Progress' });
    this.words = View.element('span');
    this.activity.append(this.bar, this.words);
    setInterval(() => this.tick(), Headline.TICK_MS);
  }

  // Only what is proven of the form as it stands may have the colour of a verdict.
  show(load, verdict = load) {
    this.gauge.replaceChildren(...(load ? [Part.gauge(load.gauge, load.kind, load.status)] : []));
    this.verdict.replaceChildren(...(verdict ? [Part.verdict(verdict)] : []));
    this.advice.replaceChildren();
  }

  advise(sentence) {
    this.advice.append(View.element('span', {}, View.unbroken(View.words(sentence))), ' ');
  }

  // With no stage, the page is at rest.
  work(stage, share = 0) {
    if (stage !== this.stage) {
      [this.stage, this.since, this.share] = [stage, performance.now(), 0];
    }
    this.share = Math.max(this.share, share);
    this.activity.ariaBusy = String(Boolean(stage));
    this.tick();
  }

  tick() {
    const seconds = (performance.now() - this.since) / 1000;
    const isTelling = this.share >= Headline.TELLING_SHARE && this.share < 1;
    const left = isTelling ? `, about ${Math.ceil((seconds * (1 - this.share)) / this.share)} s left` : '';
    this.words.textContent = this.stage ? `${this.stage}…${seconds < 1 ? '' : ` ${Math.floor(seconds)} s${left}`}` : '';
    if (isTelling) {
      this.bar.value = this.share;
    } else {
      this.bar.removeAttribute('value');
    }
  }
}
