package dev.tagline;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import dev.tagline.common.Api;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ApiTest {
    private static final List<JavaClass> API = PackageOrderTest.PRODUCT.stream()
            .filter(type -> type.isAnnotatedWith(Api.class))
            .toList();

    @Test
    void theApiLeadsOnlyToItself() {
        assertThat(API.stream()
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .flatMap(member -> member.getAllInvolvedRawTypes().stream())
                        .filter(type -> !type.isPrimitive() && !type.getName().startsWith("java.")))
                .isNotEmpty()
                .isSubsetOf(API);
    }

    @Test
    void theJavadocCoversExactlyTheApi() throws IOException {
        var documented = Pattern.compile("<sourceFileInclude>(.*)\\.java<")
                .matcher(Files.readString(Path.of("pom.xml")))
                .results()
                .map(file -> file.group(1).replace('/', '.'));

        assertThat(documented)
                .containsExactlyInAnyOrderElementsOf(API.stream()
                        .filter(JavaClass::isTopLevelClass)
                        .map(JavaClass::getName)
                        .toList());
    }
}
