const compiled = new Map();

Handlebars.registerHelper("money", (cents) => (cents / 100).toFixed(2));

function render(template, model) {
  if (!compiled.has(template)) {
    compiled.set(template, Handlebars.compile(template));
  }
  return compiled.get(template)(model);
}
