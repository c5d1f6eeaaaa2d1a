package dev.signalbox;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the arrows that docs/architecture.md draws. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.signalbox");
    private static final String BASE = "wire time view log";
    private static final String ENGINES = "atm idrp mobile clnp";

    @ParameterizedTest(name = "{0} may use: {1}")
    @CsvSource({
        "wire, ''",
        "time, ''",
        "view, ''",
        "log, wire time",
        "atm, " + BASE,
        "clnp, " + BASE,
        "idrp, clnp " + BASE,
        "mobile, idrp clnp " + BASE,
        "store, " + BASE,
        "config, " + ENGINES + " " + BASE,
        "manage, config store " + ENGINES + " " + BASE,
        "snmp, manage config store " + ENGINES + " " + BASE,
        "cmip, manage config " + ENGINES + " " + BASE,
        "web, manage config " + ENGINES + " " + BASE,
        "node, snmp cmip web manage config store " + ENGINES + " " + BASE,
    })
    void dependenciesPointDownwards(String user, String used) {
        classes()
                .that()
                .resideInAnyPackage(packages(user))
                .should()
                .onlyDependOnClassesThat(JavaClass.Predicates.resideOutsideOfPackage("dev.signalbox..")
                        .or(JavaClass.Predicates.resideInAnyPackage(packages(user + " " + used))))
                .allowEmptyShould(true)
                .check(PRODUCT);
    }

    @Test
    void enginesHaveNoSocketsThreadsOrWallClock() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(ENGINES))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.netty..", "org.snmp4j..", "java.nio.channels..", "java.nio.file..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.lang\\.Thread|java\\.net\\.\\w*Socket|java\\.util\\.concurrent\\.\\w*Executor\\w*")
                .orShould()
                .callMethod(System.class, "nanoTime")
                .orShould()
                .callMethod(System.class, "currentTimeMillis")
                .orShould()
                .callMethod(Instant.class, "now")
                .allowEmptyShould(true)
                .check(PRODUCT);
    }

    @ParameterizedTest(name = "{0} stays in: {1}")
    @CsvSource({"org.snmp4j.., snmp cli", "java.sql.., store", "org.apache.commons.configuration2.., config"})
    void eachLibraryStaysBehindItsOwner(String library, String owners) {
        noClasses()
                .that()
                .resideOutsideOfPackages(packages(owners))
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }

    @Test
    void everyPackageSaysWhatItMayTouch() {
        assertThat(PRODUCT.stream().map(JavaClass::getPackageName).distinct())
                .allSatisfy(name -> assertThat(Path.of("src/main/java", name.replace('.', '/'), "package-info.java"))
                        .content()
                        .contains("/**", "@NullMarked"));
    }

    private static String[] packages(String names) {
        Stream<String> each = Arrays.stream(names.strip().split(" +"));
        return each.map(name -> "dev.signalbox." + name + "..").toArray(String[]::new);
    }
}
