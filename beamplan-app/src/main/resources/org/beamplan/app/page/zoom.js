/* global View */
/* exported Zoom */
// Which part of a map is in view: a choice of face, buttons and a double click to zoom, and dragging to move.
class Zoom {
  static MOST = 64;

  constructor(figure) {
    this.figure = figure;
    this.faces = View.element('select', { ariaLabel: 'Face to show', onchange: () => this.reset() });
    const button = (text, ariaLabel, onclick) => View.element('button', { type: 'button', ariaLabel, title: ariaLabel, onclick }, text);
    this.controls = [this.faces, button('+', 'Zoom in', () => this.scale(2)), button('−', 'Zoom out', () => this.scale(0.5))];
    const { canvas } = figure;
    canvas.ondblclick = (event) => this.scale(2, this.placeOf(event));
    canvas.onpointerdown = (event) => {
      this.held = this.factor > 1 && this.placeOf(event);
      this.wasDragged = false;
    };
    canvas.onpointermove = (event) => {
      if (this.held && event.buttons) {
        const place = this.placeOf(event);
        this.wasDragged = true;
        this.centre = this.centre.map((value, i) => value + this.held[i] - place[i]);
        figure.redraw();
      }
    };
  }

  // The view outlives a new plan of the same sectors.
  follow(spec) {
    const outline = JSON.stringify([spec.x.label, spec.faces, spec.borders]);
    if (outline !== this.outline) {
      [this.outline, this.factor, this.centre] = [outline, 1, undefined];
      this.faces.replaceChildren(...['All faces', ...spec.faces.map(({ name }) => name)].map((name) => View.element('option', {}, name)));
      this.faces.hidden = spec.faces.length < 2;
    }
  }

  placeOf({ clientX, clientY }) {
    const { left, top } = this.figure.canvas.getBoundingClientRect();
    return this.figure.chart.convertFromPixel('grid', [clientX - left, clientY - top]);
  }

  reset() {
    [this.factor, this.centre] = [1, undefined];
    this.figure.redraw();
  }

  scale(by, centre = this.centre) {
    [this.factor, this.centre] = [Math.min(Zoom.MOST, Math.max(1, this.factor * by)), centre];
    this.figure.redraw();
  }

  // The axes in view. A long, low map is stretched only across until its beams are round.
  axes(spec, aspect) {
    const face = spec.faces[this.faces.selectedIndex - 1];
    const margin = face && 0.03 * (face.max - face.min);
    const wholes = [face ? { ...spec.x, min: face.min - margin, max: face.max + margin, step: 0 } : spec.x, spec.y];
    const [width, height] = wholes.map(({ min, max }) => max - min);
    const factors = [this.factor, Math.max(1, this.factor * Math.min(1, (height * aspect) / width))];
    const [x, y] = wholes.map((whole, i) => {
      const half = (whole.max - whole.min) / factors[i] / 2;
      const middle = Math.min(whole.max - half, Math.max(whole.min + half, this.centre?.[i] ?? (whole.min + whole.max) / 2));
      return factors[i] === 1 ? whole : { ...whole, min: middle - half, max: middle + half, step: 0 };
    });
    this.centre = [x, y].map(({ min, max }) => (min + max) / 2);
    this.figure.canvas.classList.toggle('movable', this.factor > 1);
    return { x, y };
  }
}
