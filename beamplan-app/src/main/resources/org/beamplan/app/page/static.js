/* global View, Part */
// A report, or the paper's page.
for (const description of View.data.parts) {
  const part = new Part(document.getElementById('parts'));
  part.show(description);
  part.drawAll();
}
