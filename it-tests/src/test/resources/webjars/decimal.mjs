import Decimal from 'decimal.js';

const Wide = Decimal.clone({ precision: 120 });
for (const value of [
  Wide.acos(-1), Wide.exp(1), Wide.ln('1e-40'), Wide.sqrt(2), Wide.pow('1.0001', '12345.678'),
  Wide.sinh('0.5'), new Decimal(0.1).plus(0.2), new Decimal('0x1.8p-5'), new Decimal(-1).sqrt(),
]) {
  console.log(value.toString());
}
console.log(new Decimal('3.14159265358979').toFraction(1000).join('/'));
console.log(new Decimal('2.5').toDecimalPlaces(0, Decimal.ROUND_HALF_EVEN).toBinary());
console.log(String(Decimal.clone({ crypto: true }).random(30).lessThan(1)));
