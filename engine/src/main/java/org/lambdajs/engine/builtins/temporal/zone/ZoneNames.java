package org.lambdajs.engine.builtins.temporal.zone;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.lambdajs.engine.builtins.temporal.format.Ascii;

/** The IANA names of the zones that the JDK has rules for. */
final class ZoneNames {
  /**
   * Each line has a primary name and aliases of it, as CLDR 48 has them. The JDK does not tell
   * which of its names are links, and leaves some out.
   */
  private static final String LINKS =
      """
      Africa/Asmara Africa/Asmera
      Africa/Bamako Africa/Timbuktu
      Africa/Cairo Egypt
      Africa/Tripoli Libya
      America/Adak America/Atka US/Aleutian
      America/Anchorage US/Alaska
      America/Argentina/Buenos_Aires America/Buenos_Aires
      America/Argentina/Catamarca America/Argentina/ComodRivadavia America/Catamarca
      America/Argentina/Cordoba America/Cordoba America/Rosario
      America/Argentina/Jujuy America/Jujuy
      America/Argentina/Mendoza America/Mendoza
      America/Atikokan America/Coral_Harbour
      America/Chicago CST6CDT US/Central
      America/Denver America/Shiprock MST7MDT Navajo US/Mountain
      America/Detroit US/Michigan
      America/Edmonton America/Yellowknife Canada/Mountain
      America/Halifax Canada/Atlantic
      America/Havana Cuba
      America/Indiana/Indianapolis America/Fort_Wayne America/Indianapolis US/East-Indiana
      America/Indiana/Knox America/Knox_IN US/Indiana-Starke
      America/Iqaluit America/Pangnirtung
      America/Jamaica Jamaica
      America/Kentucky/Louisville America/Louisville
      America/Los_Angeles PST8PDT US/Pacific
      America/Manaus Brazil/West
      America/Mazatlan Mexico/BajaSur
      America/Mexico_City Mexico/General
      America/New_York EST5EDT US/Eastern
      America/Noronha Brazil/DeNoronha
      America/Nuuk America/Godthab
      America/Panama EST
      America/Phoenix MST US/Arizona
      America/Regina Canada/Saskatchewan
      America/Rio_Branco America/Porto_Acre Brazil/Acre
      America/Santiago Chile/Continental
      America/Sao_Paulo Brazil/East
      America/St_Johns Canada/Newfoundland
      America/St_Thomas America/Virgin
      America/Tijuana America/Ensenada America/Santa_Isabel Mexico/BajaNorte
      America/Toronto America/Montreal America/Nipigon America/Thunder_Bay Canada/Eastern
      America/Vancouver Canada/Pacific
      America/Whitehorse Canada/Yukon
      America/Winnipeg America/Rainy_River Canada/Central
      Antarctica/McMurdo Antarctica/South_Pole
      Arctic/Longyearbyen Atlantic/Jan_Mayen
      Asia/Ashgabat Asia/Ashkhabad
      Asia/Dhaka Asia/Dacca
      Asia/Ho_Chi_Minh Asia/Saigon
      Asia/Hong_Kong Hongkong
      Asia/Jerusalem Asia/Tel_Aviv Israel
      Asia/Kathmandu Asia/Katmandu
      Asia/Kolkata Asia/Calcutta
      Asia/Macau Asia/Macao
      Asia/Makassar Asia/Ujung_Pandang
      Asia/Nicosia Europe/Nicosia
      Asia/Seoul ROK
      Asia/Shanghai Asia/Chongqing Asia/Chungking Asia/Harbin PRC
      Asia/Singapore Singapore
      Asia/Taipei ROC
      Asia/Tehran Iran
      Asia/Thimphu Asia/Thimbu
      Asia/Tokyo Japan
      Asia/Ulaanbaatar Asia/Choibalsan Asia/Ulan_Bator
      Asia/Urumqi Asia/Kashgar
      Asia/Yangon Asia/Rangoon
      Atlantic/Faroe Atlantic/Faeroe
      Atlantic/Reykjavik Iceland
      Australia/Adelaide Australia/South
      Australia/Brisbane Australia/Queensland
      Australia/Broken_Hill Australia/Yancowinna
      Australia/Darwin Australia/North
      Australia/Hobart Australia/Currie Australia/Tasmania
      Australia/Lord_Howe Australia/LHI
      Australia/Melbourne Australia/Victoria
      Australia/Perth Australia/West
      Australia/Sydney Australia/ACT Australia/Canberra Australia/NSW
      Europe/Athens EET
      Europe/Brussels CET MET
      Europe/Chisinau Europe/Tiraspol
      Europe/Dublin Eire
      Europe/Istanbul Asia/Istanbul Turkey
      Europe/Kyiv Europe/Kiev Europe/Uzhgorod Europe/Zaporozhye
      Europe/Lisbon Portugal WET
      Europe/London Europe/Belfast GB GB-Eire
      Europe/Moscow W-SU
      Europe/Warsaw Poland
      Pacific/Auckland NZ
      Pacific/Chatham NZ-CHAT
      Pacific/Chuuk Pacific/Truk Pacific/Yap
      Pacific/Easter Chile/EasterIsland
      Pacific/Honolulu HST Pacific/Johnston US/Hawaii
      Pacific/Kanton Pacific/Enderbury
      Pacific/Kwajalein Kwajalein
      Pacific/Pago_Pago Pacific/Samoa US/Samoa
      Pacific/Pohnpei Pacific/Ponape
      UTC Etc/GMT Etc/GMT+0 Etc/GMT-0 Etc/GMT0 Etc/Greenwich Etc/UCT Etc/UTC Etc/Universal Etc/Zulu
      UTC GMT GMT+0 GMT-0 GMT0 Greenwich UCT Universal Zulu
      """;

  private static final Set<String> JDK_IDS = ZoneId.getAvailableZoneIds();
  private static final Map<String, String> PRIMARY_BY_ALIAS = readLinks();
  private static final Map<String, String> ID_BY_LOWER_CASE = index();
  private static final Map<String, Zone> ZONES =
      new ConcurrentHashMap<>(Map.of(Zone.UTC.id, Zone.UTC));

  private ZoneNames() {}

  static @Nullable Zone find(String name) {
    Zone zone = ZONES.get(name);
    if (zone != null) {
      return zone;
    }
    String id = ID_BY_LOWER_CASE.get(Ascii.toLowerCase(name));
    if (id == null) {
      return null;
    }
    String primary = primaryOf(id);
    Zone created = new Zone(id, primary, ZoneId.of(JDK_IDS.contains(id) ? id : primary), 0);
    Zone earlier = ZONES.putIfAbsent(id, created);
    return earlier == null ? created : earlier;
  }

  static List<String> primaryIds() {
    Set<String> ids = new TreeSet<>();
    for (String id : ID_BY_LOWER_CASE.values()) {
      ids.add(primaryOf(id));
    }
    return List.copyOf(ids);
  }

  /** An older JDK may know a zone only by its former name. */
  private static String primaryOf(String id) {
    String primary = PRIMARY_BY_ALIAS.get(id);
    return primary != null && JDK_IDS.contains(primary) ? primary : id;
  }

  private static Map<String, String> readLinks() {
    Map<String, String> links = new HashMap<>();
    for (String line : LINKS.split("\n", 0)) {
      String[] names = line.split(" ", 0);
      for (int i = 1; i < names.length; i++) {
        links.put(names[i], names[0]);
      }
    }
    return links;
  }

  private static Map<String, String> index() {
    Map<String, String> ids = new HashMap<>();
    for (String id : JDK_IDS) {
      if (!id.startsWith("SystemV/")) {
        ids.put(Ascii.toLowerCase(id), id);
      }
    }
    for (String alias : PRIMARY_BY_ALIAS.keySet()) {
      if (JDK_IDS.contains(primaryOf(alias))) {
        ids.put(Ascii.toLowerCase(alias), alias);
      }
    }
    return ids;
  }
}
