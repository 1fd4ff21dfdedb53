Handlebars.registerHelper("meet", (barrier) => barrier.await());
Handlebars.registerHelper("spin", () => {
  while (true);
});

function render(template, model, context) {
  return Handlebars.compile(template)(model, {
    helpers: {
      applicationType: () => typeof context.applicationContext,
      applicationId: () => context.getApplicationContext().id,
    },
  });
}
