'use strict';
// The modules that would reach outside the realm: their data, and functions that only throw.
const { addRefusals, denied } = require('internal/errors');

const DNS = `getDefaultResultOrder getServers lookup lookupService resolve resolve4 resolve6 resolveAny resolveCaa resolveCname resolveMx
  resolveNaptr resolveNs resolvePtr Resolver resolveSoa resolveSrv resolveTxt reverse setDefaultResultOrder setServers`;
const INSPECTOR = 'close open Session url waitForDebugger';

const FUNCTIONS = {
  child_process: 'ChildProcess exec execFile execFileSync execSync fork spawn spawnSync',
  cluster: 'disconnect fork setupMaster setupPrimary Worker',
  dgram: 'createSocket Socket',
  dns: DNS,
  'dns/promises': DNS,
  domain: 'create createDomain Domain',
  http: `Agent ClientRequest createServer get IncomingMessage OutgoingMessage request Server ServerResponse setMaxIdleHTTPParsers
    validateHeaderName validateHeaderValue`,
  http2: `connect createSecureServer createServer getDefaultSettings getPackedSettings getUnpackedSettings Http2ServerRequest
    Http2ServerResponse performServerHandshake`,
  https: 'Agent createServer get request Server',
  inspector: INSPECTOR,
  'inspector/promises': INSPECTOR,
  net: `BlockList connect createConnection createServer getDefaultAutoSelectFamily getDefaultAutoSelectFamilyAttemptTimeout Server
    setDefaultAutoSelectFamily setDefaultAutoSelectFamilyAttemptTimeout Socket SocketAddress Stream`,
  readline: 'clearLine clearScreenDown createInterface cursorTo emitKeypressEvents Interface moveCursor',
  'readline/promises': 'createInterface Interface Readline',
  repl: 'isValidSyntax Recoverable REPLServer start writer',
  tls: `checkServerIdentity connect convertALPNProtocols createSecureContext createSecurePair createServer getCiphers SecureContext Server TLSSocket`,
  trace_events: 'createTracing getEnabledCategories',
  tty: 'ReadStream WriteStream',
  v8: `cachedDataVersionTag DefaultDeserializer DefaultSerializer deserialize Deserializer GCProfiler getHeapCodeStatistics getHeapSnapshot
    getHeapSpaceStatistics getHeapStatistics queryObjects serialize Serializer setFlagsFromString setHeapSnapshotNearHeapLimit stopCoverage
    takeCoverage writeHeapSnapshot`,
  vm: 'compileFunction createContext createScript isContext measureMemory runInContext runInNewContext runInThisContext Script',
  wasi: 'WASI',
  worker_threads: `BroadcastChannel getEnvironmentData markAsUntransferable moveMessagePortToContext postMessageToThread setEnvironmentData Worker`,
};

const isIPv4 = (text) => /^((25[0-5]|(2[0-4]|1\d|[1-9])?\d)(\.(?!$)|$)){4}$/.test(text);
const isIPv6 = (text) => /^[\da-f:.]+(%[\da-z.:-]+)?$/i.test(text) && URL.canParse(`ws://[${`${text}`.split('%')[0]}]`);

function dnsCodes() {
  const names = `ADDRGETNETWORKPARAMS BADFAMILY BADFLAGS BADHINTS BADNAME BADQUERY BADRESP BADSTR CANCELLED CONNREFUSED DESTRUCTION FILE FORMERR
    LOADIPHLPAPI NODATA NOMEM NONAME NOTFOUND NOTIMP NOTINITIALIZED REFUSED SERVFAIL TIMEOUT`;
  return { EOF: 'EOF', ...Object.fromEntries(names.split(/\s+/).map((name) => [name, `E${name}`])) };
}

const inspectorData = () => ({ console: {}, Network: {} });

/** What is plain data, or only computes. */
const OPEN_PARTS = {
  cluster: () => ({
    isMaster: true,
    isPrimary: true,
    isWorker: false,
    workers: {},
    settings: {},
    SCHED_NONE: 1,
    SCHED_RR: 2,
    schedulingPolicy: 2,
  }),
  dns: () => ({ ...dnsCodes(), ADDRCONFIG: 32, ALL: 16, V4MAPPED: 8, promises: require('dns/promises') }),
  'dns/promises': dnsCodes,
  domain: () => ({ active: null }),
  http: () => ({ ...require('internal/http_names'), globalAgent: {}, maxHeaderSize: 16384 }),
  http2: () => ({ constants: {}, sensitiveHeaders: Symbol('sensitiveHeaders') }),
  https: () => ({ globalAgent: {} }),
  inspector: inspectorData,
  'inspector/promises': inspectorData,
  net: () => ({ isIPv4, isIPv6, isIP: (text) => (isIPv4(text) ? 4 : isIPv6(text) ? 6 : 0) }),
  readline: () => ({ promises: require('readline/promises') }),
  repl: () => ({
    REPL_MODE_SLOPPY: Symbol('sloppy'),
    REPL_MODE_STRICT: Symbol('strict'),
    builtinModules: require('module').builtinModules,
  }),
  tls: () => ({
    CLIENT_RENEG_LIMIT: 3,
    CLIENT_RENEG_WINDOW: 600,
    DEFAULT_CIPHERS: '',
    DEFAULT_ECDH_CURVE: 'auto',
    DEFAULT_MAX_VERSION: 'TLSv1.3',
    DEFAULT_MIN_VERSION: 'TLSv1.2',
    rootCertificates: [],
  }),
  tty: () => ({ isatty: () => false }),
  v8: () => ({ promiseHooks: {}, startupSnapshot: { isBuildingSnapshot: () => false } }),
  vm: () => ({ constants: {} }),
  worker_threads() {
    const { MessageChannel, MessagePort, receiveMessageOnPort } = require('internal/messaging');
    return {
      MessageChannel,
      MessagePort,
      receiveMessageOnPort,
      isMainThread: true,
      parentPort: null,
      resourceLimits: {},
      SHARE_ENV: Symbol('SHARE_ENV'),
      threadId: 0,
      workerData: null,
    };
  },
};

exports.closedModule = (name) => addRefusals(OPEN_PARTS[name]?.() ?? {}, name, FUNCTIONS[name], denied);
