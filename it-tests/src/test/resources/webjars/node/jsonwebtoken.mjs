import { generateKeyPairSync } from 'node:crypto';
import jwt from 'jsonwebtoken';

function outcome(token, key) {
  try {
    return jwt.verify(token, key);
  } catch (error) {
    return error.message;
  }
}

const token = jwt.sign({ sub: 'ada', iat: 1 }, 'secret');
console.log(token, outcome(token, 'secret'), outcome(token, 'other'));

for (const [algorithm, type] of [['RS256', 'rsa'], ['ES256', 'ec']]) {
  const [own, other] = [0, 1].map(() =>
    generateKeyPairSync(type, {
      modulusLength: 1024,
      namedCurve: 'P-256',
      publicKeyEncoding: { type: 'spki', format: 'pem' },
      privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
    }),
  );
  const signed = jwt.sign({ algorithm, iat: 1 }, own.privateKey, { algorithm });
  console.log(outcome(signed, own.publicKey), outcome(signed, other.publicKey));
}
