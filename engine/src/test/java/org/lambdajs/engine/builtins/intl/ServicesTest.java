package org.lambdajs.engine.builtins.intl;

import static org.lambdajs.engine.testing.ScriptAssert.assertThatScript;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each line has a script and its result, in which an underscore is a space that does not break. */
class ServicesTest {
  private static final String SPRING = "const d = new Date('2024-03-31T00:30:05.123Z'); ";

  private static void check(String script, String expected) {
    assertThatScript(
            """
            const parts = list => list.map(part => Object.values(part).join(':')).join('|');
            let result;
            try { result = String(eval(%s)); } catch (e) { result = e.name; }
            result.replace(/[\\u00a0\\u2009\\u202f]/g, '_')
            """
                .formatted('"' + script.replace("\\", "\\\\") + '"'))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          Intl.getCanonicalLocales(['EN-us', 'iw', 'en-US', 'hy-SU']) ==> en-US,he,hy-AM
          Intl.getCanonicalLocales('de-x-a-U-nu-t') ==> de-x-a-u-nu-t
          Intl.getCanonicalLocales('de-u-kn-yes-ca-islamicc-a-bc') ==> de-a-bc-u-ca-islamic-civil-kn
          Intl.getCanonicalLocales('en_US') ==> RangeError
          Intl.getCanonicalLocales([1]) ==> TypeError
          Intl.NumberFormat.supportedLocalesOf(['zxx', 'de-XY-u-nu-thai']) ==> de-XY-u-nu-thai
          Intl.NumberFormat(['zxx', 'de-XY-u-nu-thai-co-pinyin']).resolvedOptions().locale ==> de-u-nu-thai
          Intl.NumberFormat('zxx').resolvedOptions().locale ==> en-US
          new Intl.Locale('zh-TW').maximize() + ' ' + new Intl.Locale('de-Latn-DE').minimize() ==> zh-Hant-TW de
          new Intl.Locale('de', {region: 'ch', numeric: true, firstDayOfWeek: 0}) ==> de-CH-u-fw-sun-kn
          JSON.stringify(new Intl.Locale('ar-EG').getWeekInfo()) ==> {"firstDay":6,"weekend":[5,6]}
          const l = new Intl.Locale('he-IL'); [l.getTextInfo().direction, l.getTimeZones(), l.getCalendars()] ==> rtl,Asia/Jerusalem,gregory,hebrew,islamic-civil,islamic-tbla
          Intl.supportedValuesOf('currency').includes('CHF') ==> true
          """)
  void locales(String script, String expected) {
    check(script, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          (1234.5).toLocaleString('de-DE', {style: 'currency', currency: 'eur'}) ==> 1.234,50_€
          (-1234.5).toLocaleString('en', {style: 'currency', currency: 'JPY', currencySign: 'accounting'}) ==> (¥1,235)
          (12345678).toLocaleString('en-IN') + ' ' + 1234n.toLocaleString('ar-EG') ==> 1,23,45,678 ١٬٢٣٤
          (1234567).toLocaleString('en', {notation: 'compact', compactDisplay: 'long'}) ==> 1.2 million
          (50).toLocaleString('en', {style: 'unit', unit: 'kilometer-per-hour'}) ==> 50 km/h
          [2.5, -2.5].toLocaleString('en', {maximumFractionDigits: 0, roundingMode: 'halfCeil'}) ==> 3,-2
          (1.03).toLocaleString('en', {style: 'currency', currency: 'USD', roundingIncrement: 5}) ==> $1.05
          new Float64Array([0.5, 1]).toLocaleString('en', {style: 'percent'}) ==> 50%,100%
          (2e23).toLocaleString() ==> 200,000,000,000,000,000,000,000
          Intl.NumberFormat().format('12345678901234567890.125') ==> 12,345,678,901,234,567,890.125
          Intl.NumberFormat('en', {roundingMode: 'ceil'}).format('1.' + '0'.repeat(1e5) + '1') ==> 1.001
          parts(Intl.NumberFormat('en').formatToParts(-1234.5)) ==> minusSign:-|integer:1|group:,|integer:234|decimal:.|fraction:5
          parts(Intl.NumberFormat('en').formatRangeToParts(3, 5)) ==> integer:3:startRange|literal:–:shared|integer:5:endRange
          parts(Intl.NumberFormat('en', {style: 'currency', currency: 'ISK'}).formatRangeToParts(300, 5000)) ==> currency:ISK:shared|literal:_:shared|integer:300:startRange|literal:–:shared|integer:5:endRange|group:,:endRange|integer:000:endRange
          (1234.5).toLocaleString('tr', {style: 'currency', currency: 'TRY', currencyDisplay: 'name'}) ==> 1.234,50 Türk lirası
          (1).toLocaleString('en', {style: 'currency'}) ==> TypeError
          (1).toLocaleString('en', {minimumFractionDigits: 3, maximumFractionDigits: 2}) ==> RangeError
          Intl.NumberFormat.call(Object.create(Intl.NumberFormat.prototype), 'de').format(0.5) ==> 0,5
          [0, 1, 2, 5, 1.5].map(n => new Intl.PluralRules('pl').select(n)) ==> many,one,few,many,other
          [1, 2, 3, 11].map(n => new Intl.PluralRules('en', {type: 'ordinal'}).select(n)) ==> one,two,few,other
          new Intl.PluralRules('sl').selectRange(102, 201) ==> few
          new Intl.PluralRules('en', {type: 'ordinal'}).selectRange(1, 2) ==> other
          """)
  void numbers(String script, String expected) {
    check(script, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          d.toLocaleString() ==> 3/31/2024, 12:30:05 AM
          d.toLocaleDateString('de', {dateStyle: 'full'}) ==> Sonntag, 31. März 2024
          d.toLocaleTimeString('en', {hour12: false}) ==> 00:30:05
          d.toLocaleTimeString('en', {timeZone: 'america/new_york', timeZoneName: 'long'}) ==> 8:30:05 PM Eastern Daylight Time
          d.toLocaleString('ja', {timeZone: '+09:00', timeZoneName: 'short'}) ==> 2024/3/31 9:30:05 GMT+9
          d.toLocaleTimeString('de', {hour: 'numeric', fractionalSecondDigits: 1}) ==> 00:30:05,1
          d.toLocaleTimeString('en', {timeZone: '+00', timeZoneName: 'short'}) ==> 12:30:05 AM GMT
          d.toLocaleDateString('en', {timeStyle: 'short'}) ==> TypeError
          d.toLocaleDateString('ja-u-ca-japanese', {dateStyle: 'long'}) ==> 令和6年3月31日
          d.toLocaleDateString('en-u-ca-hebrew', {dateStyle: 'long'}) ==> 21 Adar II 5784
          new Date('1500-03-01').toLocaleDateString('en-u-ca-japanese', {dateStyle: 'long'}) ==> March 1, 1500 AD
          parts(Intl.DateTimeFormat('zh-u-ca-chinese', {year: 'numeric'}).formatToParts(d)) ==> relatedYear:2024|yearName:甲辰|literal:年
          parts(Intl.DateTimeFormat('en', {timeStyle: 'short'}).formatToParts(d)) ==> hour:12|literal::|minute:30|literal: |dayPeriod:AM
          Intl.DateTimeFormat('en', {dateStyle: 'medium'}).formatRange(d, +d + 5 * 864e5) ==> Mar 31_–_Apr 5, 2024
          Object.values(Intl.DateTimeFormat('de', {hour: 'numeric'}).resolvedOptions()) ==> de,gregory,latn,UTC,h23,false,2-digit
          Intl.DateTimeFormat().format(NaN) ==> RangeError
          Intl.DateTimeFormat('de', {timeZone: 'Asia/Tokyo'}).format(new Temporal.PlainTime(23, 5)) ==> 23:05:00
          Intl.DateTimeFormat('de', {hour: 'numeric'}).format(new Temporal.PlainDate(2024, 1, 2)) ==> TypeError
          d.toTemporalInstant().toZonedDateTimeISO('Europe/Berlin').toLocaleString('de') ==> 31.3.2024, 1:30:05 MEZ
          new Temporal.PlainDate(2024, 1, 2, 'hebrew').toLocaleString('de') ==> RangeError
          [-1, 3].map(n => new Intl.RelativeTimeFormat('de', {numeric: 'auto'}).format(n, 'days')) ==> gestern,in 3 Tagen
          parts(new Intl.RelativeTimeFormat('en').formatToParts(-2, 'hour')) ==> integer:2:hour|literal: hours ago
          new Intl.DurationFormat('en', {style: 'long'}).format({hours: -1, minutes: -30}) ==> -1 hour, 30 minutes
          new Intl.DurationFormat('fi', {style: 'digital'}).format({hours: 1, seconds: 2, milliseconds: 50}) ==> 1.00.02,05
          Temporal.Duration.from('P1DT2H').toLocaleString('en') ==> 1 day, 2 hr
          new Intl.DurationFormat('en').format({hours: 1, minutes: -1}) ==> RangeError
          """)
  void datesAndDurations(String script, String expected) {
    check(SPRING + script, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          ['de', 'sv'].map(locale => 'ä'.localeCompare('z', locale)) ==> -1,1
          ['a10', 'a2', 'A1'].sort(Intl.Collator('en', {numeric: true}).compare) ==> A1,a2,a10
          ['base', 'accent'].map(sensitivity => 'a'.localeCompare('Á', 'en', {sensitivity})) ==> 0,-1
          ['de', 'de-u-co-phonebk'].map(locale => 'Müller'.localeCompare('Mufti', locale)) ==> 1,-1
          ('a'.repeat(999) + 'é').localeCompare('A'.repeat(999) + 'f') ==> -1
          'i'.toLocaleUpperCase(['TR', 'en']) + 'I'.toLocaleLowerCase('az') ==> İı
          [...'012345'].map((_, n) => new Intl.ListFormat('en').format('abcde'.slice(0, n))).join('|') ==> |a|a and b|a, b, and c|a, b, c, and d|a, b, c, d, and e
          ['Juan', 'Inés'].map(name => new Intl.ListFormat('es').format(['Ana', name])) ==> Ana y Juan,Ana e Inés
          parts(new Intl.ListFormat('en', {type: 'disjunction'}).formatToParts(['', 'or'])) ==> element:|literal: or |element:or
          new Intl.ListFormat().format(['a', 1]) ==> TypeError
          ['ch', 'XY'].map(code => new Intl.DisplayNames('de', {type: 'region'}).of(code)) ==> Schweiz,XY
          new Intl.DisplayNames('en', {type: 'region', style: 'short'}).of('GB') ==> UK
          ['en-GB', 'de-XY'].map(code => new Intl.DisplayNames('en', {type: 'language'}).of(code)) ==> British English,German (XY)
          new Intl.DisplayNames('en', {type: 'currency', fallback: 'none'}).of('XYZ') ==> undefined
          [...new Intl.Segmenter().segment('e\\u0301🇨🇭x')].map(part => part.index) ==> 0,2,6
          [...new Intl.Segmenter('ja', {granularity: 'word'}).segment('今日は、晴れ')].filter(part => part.isWordLike).map(part => part.segment) ==> 今日,は,晴れ
          new Intl.Segmenter('en', {granularity: 'sentence'}).segment('One. Two. Three.').containing(6).index ==> 5
          """)
  void text(String script, String expected) {
    check(script, expected);
  }
}
