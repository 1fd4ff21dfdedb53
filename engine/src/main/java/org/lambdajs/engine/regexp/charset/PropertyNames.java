package org.lambdajs.engine.regexp.charset;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The exact spellings that {@code \p} accepts. ICU knows more properties and ignores case, and a
 * pattern that is only being checked should not have to load it.
 */
public final class PropertyNames {
  private static final Map<String, String> BINARY =
      table(
          """
          ASCII Any Assigned ASCII_Hex_Digit=AHex Alphabetic=Alpha Bidi_Control=Bidi_C \
          Bidi_Mirrored=Bidi_M Case_Ignorable=CI Cased Changes_When_Casefolded=CWCF \
          Changes_When_Casemapped=CWCM Changes_When_Lowercased=CWL \
          Changes_When_NFKC_Casefolded=CWKCF Changes_When_Titlecased=CWT \
          Changes_When_Uppercased=CWU Dash Default_Ignorable_Code_Point=DI Deprecated=Dep \
          Diacritic=Dia Emoji Emoji_Component=EComp Emoji_Modifier=EMod Emoji_Modifier_Base=EBase \
          Emoji_Presentation=EPres Extended_Pictographic=ExtPict Extender=Ext \
          Grapheme_Base=Gr_Base Grapheme_Extend=Gr_Ext Hex_Digit=Hex IDS_Binary_Operator=IDSB \
          IDS_Trinary_Operator=IDST ID_Continue=IDC ID_Start=IDS Ideographic=Ideo \
          Join_Control=Join_C Logical_Order_Exception=LOE Lowercase=Lower Math \
          Noncharacter_Code_Point=NChar Pattern_Syntax=Pat_Syn Pattern_White_Space=Pat_WS \
          Quotation_Mark=QMark Radical Regional_Indicator=RI Sentence_Terminal=STerm \
          Soft_Dotted=SD Terminal_Punctuation=Term Unified_Ideograph=UIdeo Uppercase=Upper \
          Variation_Selector=VS White_Space=WSpace=space XID_Continue=XIDC XID_Start=XIDS\
          """);

  private static final Map<String, String> OF_STRINGS =
      table(
          """
          Basic_Emoji Emoji_Keycap_Sequence RGI_Emoji RGI_Emoji_Flag_Sequence \
          RGI_Emoji_Modifier_Sequence RGI_Emoji_Tag_Sequence RGI_Emoji_ZWJ_Sequence\
          """);

  private static final Map<String, String> CATEGORIES =
      table(
          """
          C=Other Cc=Control=cntrl Cf=Format Cn=Unassigned Co=Private_Use Cs=Surrogate L=Letter \
          LC=Cased_Letter Ll=Lowercase_Letter Lm=Modifier_Letter Lo=Other_Letter \
          Lt=Titlecase_Letter Lu=Uppercase_Letter M=Mark=Combining_Mark Mc=Spacing_Mark \
          Me=Enclosing_Mark Mn=Nonspacing_Mark N=Number Nd=Decimal_Number=digit Nl=Letter_Number \
          No=Other_Number P=Punctuation=punct Pc=Connector_Punctuation Pd=Dash_Punctuation \
          Pe=Close_Punctuation Pf=Final_Punctuation Pi=Initial_Punctuation Po=Other_Punctuation \
          Ps=Open_Punctuation S=Symbol Sc=Currency_Symbol Sk=Modifier_Symbol Sm=Math_Symbol \
          So=Other_Symbol Z=Separator Zl=Line_Separator Zp=Paragraph_Separator Zs=Space_Separator\
          """);

  private PropertyNames() {}

  /**
   * Returns the query for {@link UnicodeProperties#lookUp} that the text between the braces of
   * {@code \p} stands for, or null if it names nothing.
   */
  public static @Nullable String resolve(String expression) {
    int equals = expression.indexOf('=');
    if (equals < 0) {
      return isOfStrings(expression)
          ? expression
          : BINARY.getOrDefault(expression, category(expression));
    }
    String value = expression.substring(equals + 1);
    return switch (expression.substring(0, equals)) {
      case "General_Category", "gc" -> category(value);
      case "Script", "sc" -> UnicodeProperties.isScript(value) ? "sc=" + value : null;
      case "Script_Extensions", "scx" -> UnicodeProperties.isScript(value) ? "scx=" + value : null;
      default -> null;
    };
  }

  public static boolean isOfStrings(String query) {
    return OF_STRINGS.containsKey(query);
  }

  private static @Nullable String category(String value) {
    String category = CATEGORIES.get(value);
    return category == null ? null : "gc=" + category;
  }

  /** Maps each spelling in an entry to the entry's first. */
  private static Map<String, String> table(String entries) {
    Map<String, String> table = new HashMap<>();
    for (String entry : entries.split(" ", -1)) {
      String[] spellings = entry.split("=", -1);
      for (String spelling : spellings) {
        table.put(spelling, spellings[0]);
      }
    }
    return table;
  }
}
