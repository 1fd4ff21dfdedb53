var page = Handlebars.compile(
  '<h1>{{title}}</h1><table>{{#each parts}}' +
  '<tr><td>{{@index}}</td><td>{{name}}</td><td>{{price}}</td>' +
  '<td>{{#if available}}in stock{{else}}sold out{{/if}}</td></tr>' +
  '{{/each}}</table>');

var catalogue = { title: 'Nuts & bolts', parts: [] };

function stock(count) {
  for (var i = 0; i < count; i++) {
    catalogue.parts.push({ name: 'Part <' + i + '>', price: i + 0.5, available: i % 3 !== 0 });
  }
}

function render() {
  return page(catalogue);
}
