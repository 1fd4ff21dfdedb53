// Each job does the same work with one reused formatter, and with a locale and options in each call.
var money = new Intl.NumberFormat('de-DE', {style: 'currency', currency: 'EUR'});
var days = new Intl.DateTimeFormat('de-DE', {dateStyle: 'medium'});
var order = new Intl.Collator('de-DE', {sensitivity: 'base'});
var names = ['Müller', 'Mueller', 'Schmidt', 'Schneider', 'Özdemir', 'Weber', 'Wagner'];

var jobs = {
  'locale-number': {
    reused: i => money.format(i * 12.25),
    direct: i => (i * 12.25).toLocaleString('de-DE', {style: 'currency', currency: 'EUR'}),
  },
  'locale-date': {
    reused: i => days.format(new Date(i * 864e5)),
    direct: i => new Date(i * 864e5).toLocaleDateString('de-DE', {dateStyle: 'medium'}),
  },
  'locale-compare': {
    reused: i => order.compare(names[i % 7], names[i % 5]),
    direct: i => names[i % 7].localeCompare(names[i % 5], 'de-DE', {sensitivity: 'base'}),
  },
};

function run(job, way) {
  const step = jobs[job][way];
  let last;
  for (let i = 0; i < 1000; i++) last = step(i);
  return last;
}
