// A sales report.
const totalOf = (order) => _.round(_.sumBy(order.lines, (line) => line.quantity * line.price), 2);
const row = _.template("<%- name %>: <% _.forEach(items, (item, i) => { %><%= i ? ', ' : '' %>${item}<% }) %>");

function job(orders) {
  const settings = _.merge({ tags: { channel: "shop", gift: false } }, { tags: orders[0].tags });
  const copy = _.cloneDeep(orders);
  _.set(copy, "[0].lines[1].quantity", 5);
  const report = {
    byCity: _(orders).groupBy("customer.city").mapValues((group) => _.sumBy(group, totalOf)).value(),
    bestSellers: _.chain(orders)
      .flatMap("lines")
      .groupBy("product")
      .map((lines, product) => ({ product: _.startCase(product), sold: _.sumBy(lines, "quantity") }))
      .orderBy(["sold", "product"], ["desc", "asc"])
      .take(2)
      .value(),
    paid: _.map(_.filter(orders, { paid: true }), "id"),
    slugs: _.map(orders, (order) => _.kebabCase(_.deburr(order.customer.name))),
    rows: _.map(orders, (order) => row({ name: order.customer.name, items: _.map(order.lines, "product") })),
    settings,
    copy: [_.isEqual(copy[2], orders[2]), _.isEqual(copy[0], orders[0]), _.get(orders, "[0].lines[1].quantity")],
    missing: _.get(orders, "[1].tags.channel", "none"),
    pages: _.chunk(_.uniq(_.range(0, 40, 3).map(_.memoize((n) => n % 7))), 3),
    label: _.flow(_.curry(_.pad)(_, 24, "*"), _.partialRight(_.truncate, { length: 20 }))("quarter one"),
  };
  return JSON.stringify(report, null, 1);
}
