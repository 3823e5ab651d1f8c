/* global View */
/* exported Choices */
// What the reader picks on one chart: a level, a bearing or a sector. Every chart that offers the same choice follows.
class Choices {
  // More options than this get a slider too.
  static MOST_IN_LIST = 12;
  static picked = new Map();
  static events = new EventTarget();

  static pick(name, option) {
    Choices.picked.set(name, option);
    Choices.events.dispatchEvent(new Event('pick'));
  }

  // A pick outlives a new plan, if that still offers it.
  static current({ name, options, start }) {
    return options.includes(Choices.picked.get(name)) ? Choices.picked.get(name) : start;
  }

  // The chart with the variants that are picked. Their lists add to its own, and their other fields replace its own.
  static resolve(spec, variants) {
    const now = new Map(spec.choices.map((choice) => [choice.name, Choices.current(choice)]));
    const shown = { ...spec };
    for (const { when, ...fields } of variants) {
      if (Object.entries(when).every(([name, option]) => now.get(name) === option)) {
        Object.entries(fields).forEach(([name, value]) => {
          shown[name] = Array.isArray(value) ? [...(shown[name] ?? []), ...value] : value;
        });
      }
    }
    // The title must say what is picked, since a print or a saved chart has no controls.
    const told = spec.choices.filter(({ options }) => options.length > 1).map(({ name }) => {
      const [option, noun] = [now.get(name), name.toLowerCase()];
      return { Worst: `worst ${noun}` }[option] ?? (option.endsWith('°') && name !== 'Sector' ? `${noun} ${option}` : option.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase()));
    });
    return { ...shown, title: told.length ? `${spec.title}: ${told.join(', ')}` : spec.title };
  }

  constructor() {
    this.element = View.element('div', { className: 'choices tools' });
    this.controls = [];
  }

  // Controls that are in use are kept, with their focus.
  offer(choices) {
    const offered = JSON.stringify(choices);
    if (offered !== this.offered) {
      this.offered = offered;
      this.controls = choices.filter(({ options }) => options.length > 1).map((choice) => {
        const { name, options } = choice;
        const select = View.element('select', { name, onchange: () => Choices.pick(name, select.value) }, ...options.map((value) => View.element('option', { value }, value)));
        const slider = View.element('input', { type: 'range', max: options.length - 1, ariaLabel: name, hidden: options.length <= Choices.MOST_IN_LIST });
        slider.oninput = () => Choices.pick(name, options[slider.value]);
        return { choice, select, slider };
      });
      this.element.replaceChildren(...this.controls.flatMap(({ choice, select, slider }) => [View.element('label', {}, `${choice.name} `, select), slider]));
    }
    this.controls.forEach(({ choice, select, slider }) => {
      select.value = Choices.current(choice);
      slider.value = select.selectedIndex;
    });
  }
}
