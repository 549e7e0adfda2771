package dev.tagline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class PackageOrderTest {
    static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.tagline");

    private static final List<List<String>> ROWS = List.of(
            List.of("common"),
            List.of("register"),
            List.of("trace"),
            List.of("cache"),
            List.of("policy"),
            List.of("pipeline", "workload", "analysis"),
            List.of("replay", "rtl"),
            List.of("sweep"),
            List.of("report"),
            List.of("cli"));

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
                        .resideInAPackage("dev.tagline." + name)
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(fromRow(row, name))
                        .check(PRODUCT);
            }
        }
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
                .map(name -> "dev.tagline." + name)
                .toArray(String[]::new);
    }
}
