const RATE = 0.25;
const gross = (net) => net * (1 + RATE);
