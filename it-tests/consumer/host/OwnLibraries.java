import com.ibm.icu.text.NumberFormat;
import com.ibm.icu.util.ULocale;
import com.ibm.icu.util.VersionInfo;
import java.net.URL;
import java.nio.file.Path;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.ClassFileVersion;
import net.bytebuddy.implementation.FixedValue;
import net.bytebuddy.matcher.ElementMatchers;
import org.lambdajs.consumer.Main;

/** A host that uses its own, older Byte Buddy and ICU4J beside the self-contained jar. */
public final class OwnLibraries {
  private OwnLibraries() {}

  public static void main(String[] arguments) throws Exception {
    Main.main(arguments);

    Main.expect("the host's ICU4J", 72, VersionInfo.ICU_VERSION.getMajor());
    Main.expect("its data", "1.234,5", NumberFormat.getInstance(ULocale.GERMAN).format(1234.5));

    URL jar = ByteBuddy.class.getProtectionDomain().getCodeSource().getLocation();
    Main.expect(
        "the host's Byte Buddy", "byte-buddy.jar", Path.of(jar.toURI()).getFileName().toString());
    Class<?> generated =
        new ByteBuddy(ClassFileVersion.JAVA_V8)
            .subclass(Object.class)
            .method(ElementMatchers.isToString())
            .intercept(FixedValue.value("own"))
            .make()
            .load(OwnLibraries.class.getClassLoader())
            .getLoaded();
    Main.expect("its class", "own", generated.getConstructor().newInstance().toString());
  }
}
