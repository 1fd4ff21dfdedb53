// Confirmation letters.
const letter = `{{#orders}}
Dear {{customer.name}} ({{{customer.name}}}),
{{#lines}}
  {{> line}}
{{/lines}}
{{^lines}}
  Your basket is empty.
{{/lines}}
{{=<% %>=}}
{{literally}} [<%tags.channel%>|<%tags.size%>]
<%={{ }}=%>
{{#shout}}order {{id}} is {{^paid}}not {{/paid}}paid{{/shout}}
{{/orders}}`;

function job(orders) {
  const view = {
    orders,
    amount() {
      return (this.quantity * this.price).toFixed(2);
    },
    shout: () => (text, render) => render(text).toUpperCase(),
  };
  return Mustache.render(letter, view, { line: "{{quantity}} × {{product}}: {{amount}}\n" });
}
