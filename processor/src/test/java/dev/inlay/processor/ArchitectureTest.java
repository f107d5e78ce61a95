package dev.inlay.processor;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.inlay.processor.diagnostic.Problem;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import org.junit.jupiter.api.Test;

/** Imports run one way, and only the front end knows the compiler. */
class ArchitectureTest {
    private static final String ROOT = "dev.inlay.processor";

    /** From the bottom up. A package sees its own layer and those below. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("diagnostic"),
            List.of("model"),
            List.of("pattern", "declaration", "kernel", "matcher", "ir"),
            List.of("strategy", "check", "picture", "description", "match"),
            List.of("lower"),
            List.of("optimise", "spi"),
            List.of("java", "report"));

    /** The packages that describe what a user wrote. */
    private static final List<String> SOURCE_LEVEL =
            List.of("diagnostic", "model", "pattern", "declaration", "kernel", "matcher");

    private static final JavaClasses PROCESSOR = new ClassFileImporter()
            .importUrl(Problem.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void everyPackageHasALayer() {
        classes()
                .that()
                .resideOutsideOfPackages(ROOT, ROOT + ".front..")
                .should()
                .resideInAnyPackage(packages(LAYERS.stream().flatMap(List::stream)))
                .check(PROCESSOR);
    }

    @Test
    void noLayerSeesOneAboveIt() {
        for (int top = 0; top < LAYERS.size(); top++) {
            seesOnly(
                    LAYERS.get(top).stream(),
                    LAYERS.subList(0, top + 1).stream().flatMap(List::stream));
        }
    }

    @Test
    void theFrontEndSeesOnlyTheSourceLevel() {
        seesOnly(Stream.of("front"), Stream.concat(Stream.of("front"), SOURCE_LEVEL.stream()));
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching(ROOT + ".(*)..").should().beFreeOfCycles().check(PROCESSOR);
    }

    /** JavaPoet takes {@link Modifier}, and {@link SourceVersion} only lists the keywords. */
    @Test
    void onlyTheFrontEndKnowsTheCompiler() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".front..")
                .and()
                .haveNameNotMatching(".*\\.InlayProcessor(\\$.*)?")
                .should()
                .dependOnClassesThat(resideInAnyPackage("javax.lang.model..", "com.sun.source..")
                        .and(not(equivalentTo(Modifier.class)))
                        .and(not(equivalentTo(SourceVersion.class))))
                .check(PROCESSOR);
    }

    private static void seesOnly(Stream<String> seeing, Stream<String> seen) {
        noClasses()
                .that()
                .resideInAnyPackage(packages(seeing))
                .should()
                .dependOnClassesThat(resideInAnyPackage(ROOT + "..").and(not(resideInAnyPackage(packages(seen)))))
                .check(PROCESSOR);
    }

    private static String[] packages(Stream<String> names) {
        return names.map(name -> ROOT + "." + name + "..").toArray(String[]::new);
    }
}
