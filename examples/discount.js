// A pricing rule. The host gives it `order`:
//   bin/lambdajs examples/discount.js --bind order=examples/order.json

const BULK_QUANTITY = 5;
const BULK_RATE = 0.1;
const TIER_RATES = { none: 0, silver: 0.02, gold: 0.05 };

const tier = order.customer?.tier ?? "none";
if (!Object.hasOwn(TIER_RATES, tier)) {
  throw new RangeError(`The tier "${tier}" is not one of ${Object.keys(TIER_RATES).join(", ")}`);
}
for (const { product, unitPrice, quantity } of order.lines) {
  if (!Number.isFinite(unitPrice) || !Number.isInteger(quantity)) {
    throw new TypeError(`${product} needs a numeric unitPrice and a whole quantity`);
  }
}

// Whole cents keep the sums exact.
const centsOf = ({ unitPrice, quantity }) => Math.round(unitPrice * 100) * quantity;
const sum = (items, amountOf) => items.reduce((total, item) => total + amountOf(item), 0);

const subtotal = sum(order.lines, centsOf);
const discounts = order.lines
  .filter((line) => line.quantity >= BULK_QUANTITY)
  .map((line) => ({ reason: `Bulk: ${line.product}`, cents: Math.round(centsOf(line) * BULK_RATE) }));

if (TIER_RATES[tier] > 0) {
  discounts.push({ reason: `Tier: ${tier}`, cents: Math.round(subtotal * TIER_RATES[tier]) });
}
const total = subtotal - sum(discounts, (discount) => discount.cents);

const row = (label, cents) => print(label.padEnd(24) + (cents / 100).toFixed(2).padStart(8));
print(`Order ${order.id} for ${order.customer?.name ?? "a guest"}`);
row("Subtotal", subtotal);
discounts.forEach(({ reason, cents }) => row(reason, -cents));
row("Total", total);

// The last value is what eval returns to the host.
total / 100;
