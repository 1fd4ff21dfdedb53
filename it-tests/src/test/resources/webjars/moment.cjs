const moment = require('moment');
require('moment/locale/ru');
require('moment/locale/ja');
require('moment/locale/ar');

moment.locale('en');
const start = moment.utc('2024-02-29T23:59:30.123Z');
for (const locale of ['en', 'ru', 'ja', 'ar']) {
  const local = start.clone().locale(locale);
  console.log(local.format('LLLL [Q]Q wo'), '|', local.from(start.clone().add(400, 'days')));
}
console.log(moment.parseZone('Tue, 01 Nov 2016 01:23:45 +0530').toISOString(true));
console.log(String(moment.utc('31/02/2023', 'DD/MM/YYYY', true).isValid()));
console.log(moment.duration('P1Y2M3DT4H5M6.7S').add(90, 'minutes').toISOString());
let weeks = 0;
for (let day = 0; day < 1500; day++) {
  weeks += moment.utc(start.clone().add(day, 'days').format('GGGG-[W]WW-E')).isoWeek();
}
console.log(`${weeks} ${start.clone().add(1, 'year').endOf('quarter').diff(start, 'months', true)}`);
