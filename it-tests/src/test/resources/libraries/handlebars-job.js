// A page of invoices.
Handlebars.registerHelper("money", (amount) => amount.toFixed(2));
Handlebars.registerHelper("times", (a, b) => a * b);
Handlebars.registerHelper("box", function (options) {
  return new Handlebars.SafeString(`<div class="${options.hash.kind}">${options.fn(this)}</div>`);
});
Handlebars.registerPartial("line", "<li>{{@index}}: {{quantity}} × {{product}} = {{money (times quantity price)}}</li>\n");

const page = Handlebars.compile(`{{! one section for each order }}
{{#each orders as |order|}}
<h2>{{id}} of {{../orders.length}}: {{#with customer}}{{name}} ({{{city}}}){{/with}}</h2>
{{#box kind="state"}}{{#if order.paid}}paid{{else}}due{{/if}}{{#unless @last}}, more follow{{/unless}}{{/box}}
<ul>
  {{#each lines}}
  {{> line}}
  {{else}}
  <li>nothing</li>
  {{/each}}
</ul>
{{#each tags}} {{~@key}}={{this}}; {{/each}}[{{lookup tags "size"}}]
{{/each}}`);

function job(orders) {
  return page({ orders });
}
