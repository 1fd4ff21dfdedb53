// Implements the Java interface Pricing. `catalog` is a bean that application.properties lists.

const BULK_QUANTITY = 5;
const BULK_RATE = 0.1;

function quote(product, quantity) {
  const subtotal = catalog.centsFor(product) * quantity;
  const discount = quantity >= BULK_QUANTITY ? Math.round(subtotal * BULK_RATE) : 0;
  console.log(`${quantity} x ${product}: ${discount} cents off`);
  return { subtotal, discount, total: subtotal - discount };
}
