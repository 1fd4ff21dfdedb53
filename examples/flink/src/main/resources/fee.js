// The fee in cents for one `payment`.
const rate = payment.country === "NO" ? 0.01 : 0.025;
Math.max(30, Math.round(payment.cents * rate));
