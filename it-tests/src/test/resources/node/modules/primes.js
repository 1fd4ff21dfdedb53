const crypto = require('node:crypto');
const { promisify } = require('node:util');
const { below, bytes, group, mostly, pick } = require('./cases.js');

const numberOf = (data) => BigInt(`0x0${Buffer.from(data).toString('hex')}`);

group(
  'checkPrime',
  400,
  () => [
    mostly(
      pick(
        BigInt(below(200) - 2),
        bytes(below(9)),
        2n ** BigInt(pick(61, 67, 127, 521)) - 1n,
        3215031751n,
        2n ** 64n + 1n,
      ),
    ),
    pick(undefined, { checks: mostly(below(9)) }),
    pick(true, false),
  ],
  (candidate, options, isSync) => (isSync ? crypto.checkPrimeSync : promisify(crypto.checkPrime))(candidate, options),
);
group(
  'generatePrime',
  100,
  () => [
    mostly(20 + below(80)),
    {
      safe: mostly(pick(true, false)),
      bigint: pick(true, false),
      ...pick({}, { add: 12n, rem: 11n }, { add: 4n, rem: 7n }, { add: -1n }),
    },
  ],
  async (bits, options) => {
    const made = await promisify(crypto.generatePrime)(bits, options);
    const prime = options.bigint ? made : numberOf(made);
    const isPrime = (number) => crypto.checkPrimeSync(number);
    return [
      made.constructor.name,
      prime.toString(2).length,
      isPrime(prime),
      options.safe && isPrime(prime / 2n),
      options.add && prime % options.add,
    ];
  },
);

const names = ['modp1', 'modp2', 'modp5', 'modp14', 'modp15', 'modp16', 'modp17', 'modp18', 'modp3', 5];
group(
  'groups',
  names.length,
  () => [names.shift()],
  (name) => {
    const known = crypto.getDiffieHellman(name);
    return [crypto.hash('md5', known.getPrime()), known.getGenerator(), known.verifyError, known.setPrivateKey];
  },
);
group(
  'agreements',
  100,
  () => [
    pick('modp1', 'modp2'),
    pick(undefined, 2, 5, 1, -1, Buffer.of(3), true),
    bytes(2 + below(30)),
    mostly(bytes(pick(1, 40, 95))),
    pick('hex', undefined),
  ],
  (name, generator, own, other, encoding) => {
    const party = crypto.createDiffieHellman(crypto.getDiffieHellman(name).getPrime('base64'), 'base64', generator);
    party.setPrivateKey(Buffer.concat([Buffer.of(1), own]));
    return [
      party.generateKeys(encoding),
      party.getPublicKey(),
      party.getPrivateKey(encoding),
      party.computeSecret(other, null, encoding),
    ];
  },
);
group(
  'two parties',
  4,
  () => [pick('modp2', 'modp14')],
  (name) => {
    const first = crypto.createDiffieHellmanGroup(name);
    const second = crypto.createDiffieHellman(first.getPrime(), first.getGenerator());
    const keys = [first.generateKeys(), second.generateKeys()];
    return [keys[0].equals(keys[1]), first.computeSecret(keys[1]).equals(second.computeSecret(keys[0]))];
  },
);
group(
  'without keys',
  20,
  () => [pick('getPublicKey', 'getPrivateKey')],
  (method) => crypto.getDiffieHellman('modp1')[method](),
);
group(
  'verifyError',
  20,
  () => [pick(2n ** 521n - 1n, 2n ** 523n - 1n, 23n, numberOf(crypto.getDiffieHellman('modp1').getPrime()))],
  (prime) => crypto.createDiffieHellman(prime.toString(16).replace(/^(.(..)*)$/, '0$1'), 'hex').verifyError,
);
group(
  'no prime',
  20,
  () => [pick(undefined, null, {}, 1.5, 16, 256)],
  (prime) => crypto.createDiffieHellman(prime),
);
