// The discount on an order, in cents. host.d.ts declares `order`.

function percentFor({ tier, coupon }: Java.Order): number {
  if (tier === 'GOLD') {
    return 10;
  }
  return coupon?.startsWith('WELCOME') ? 5 : 0;
}

const total = order.lines.reduce((sum, line) => sum + line.quantity * line.cents, 0);
Math.floor((total * percentFor(order)) / 100);
