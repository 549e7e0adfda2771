package dev.tagline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.tagline.cache.Policy;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PackageOrderTest {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.tagline");

    private static final List<List<String>> ROWS = List.of(
            List.of("common"),
            List.of("register"),
            List.of("trace"),
            List.of("cache", "schedule"),
            List.of("circuit"),
            List.of("policy"),
            List.of("catalogue"),
            List.of("engine"),
            List.of("pipeline", "waveform", "workload", "analysis", "levels"),
            List.of("bench"),
            List.of("replay", "rtl"),
            List.of("search"),
            List.of("report"),
            List.of("sweep"),
            List.of("cli"));

    private static final int MOST_FILES = 24;

    @Test
    void everyPackageHasARow() {
        classes().should().resideInAnyPackage(fromRow(0, "")).check(PRODUCT);
    }

    @Test
    void aPackageImportsOnlyFromRowsAboveIt() {
        for (int row = 0; row < ROWS.size() - 1; row++) {
            for (String name : ROWS.get(row)) {
                noClasses()
                        .that()
                        .resideInAPackage("dev.tagline." + name + "..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(fromRow(row, name))
                        .check(PRODUCT);
            }
        }
    }

    @Test
    void aFolderHasAboutTwentyFilesAtMost() {
        Map<String, Long> files = PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));

        assertThat(files)
                .allSatisfy((folder, count) -> assertThat(count).as(folder).isLessThanOrEqualTo(MOST_FILES));
    }

    /** A plural counts as the same name. Register and Registers are released, and so stay. */
    @Test
    void noTwoTypesShareAName() {
        assertThat(PRODUCT.stream()
                        .map(JavaClass::getSimpleName)
                        .filter(name ->
                                !List.of("", "package-info", "Registers").contains(name))
                        .map(name -> name.replaceFirst("s$", "")))
                .doesNotHaveDuplicates();
    }

    @Test
    void thePolicyFolderHoldsOnlyPolicies() {
        classes()
                .that()
                .resideInAPackage("dev.tagline.policy")
                .and()
                .areTopLevelClasses()
                .and()
                .doNotHaveSimpleName("package-info")
                .should()
                .implement(Policy.class)
                .check(PRODUCT);
    }

    @Test
    void nothingOpensASocket() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(net|nio\\.channels)\\..*(Socket|Http|Datagram|InetAddress).*")
                .check(PRODUCT);
    }

    private static String[] fromRow(int row, String except) {
        return ROWS.subList(row, ROWS.size()).stream()
                .flatMap(List::stream)
                .filter(name -> !name.equals(except))
                .map(name -> "dev.tagline." + name + "..")
                .toArray(String[]::new);
    }
}
