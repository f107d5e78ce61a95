package dev.inlay.processor.front;

import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.tools.StandardLocation;

/**
 * Puts the direct subtypes of a sealed interface in source order: that of its {@code permits} clause, or else of their
 * declarations. Stored data depends on this order, and a class file may have another. So the order of an interface that is
 * read from source is written beside its class file, one binary name a line, for the builds that use it later.
 */
final class VariantOrder {
    private static final String FOLDER = "META-INF/inlay/variants/";

    private final Front front;
    private final ProcessingEnvironment environment;
    private final Map<String, List<String>> recorded = new HashMap<>();

    VariantOrder(Front front, ProcessingEnvironment environment) {
        this.front = front;
        this.environment = environment;
    }

    List<TypeElement> subtypesOf(TypeElement sealed, Origin use) {
        List<TypeElement> subtypes = new ArrayList<>();
        for (TypeMirror permitted : sealed.getPermittedSubclasses()) {
            if (permitted.getKind() != TypeKind.DECLARED) {
                throw new Deferred(permitted.toString(), use);
            }
            subtypes.add((TypeElement) ((DeclaredType) permitted).asElement());
        }
        List<String> order = recorded.computeIfAbsent(
                binaryName(sealed), _ -> front.isInSource(sealed) ? write(sealed, subtypes, use) : read(sealed));
        Map<String, Integer> ranks = new HashMap<>();
        order.forEach(name -> ranks.put(name, ranks.size()));
        // A record of other subtypes was left by an older build.
        if (order.size() == subtypes.size()
                && subtypes.stream().allMatch(each -> ranks.containsKey(binaryName(each)))) {
            subtypes.sort(Comparator.comparing(each -> Objects.requireNonNull(ranks.get(binaryName(each)))));
        }
        return subtypes;
    }

    private List<String> write(TypeElement sealed, List<TypeElement> subtypes, Origin use) {
        List<TypeElement> ordered = new ArrayList<>(subtypes);
        // Without a permits clause, javac before 23 lists the subtypes as it met them, and ecj by name.
        SourceText text = front.trees()
                .<SourceText>map(trees ->
                        new SourceText.OfJavac(trees, trees.getPath(sealed).getCompilationUnit()))
                .orElseGet(() -> new SourceText.OfEcj(use));
        if (!text.hasPermitsClause(sealed)) {
            Map<TypeElement, Long> positions = new HashMap<>();
            ordered.forEach(each -> positions.put(each, text.position(each)));
            ordered.sort(Comparator.comparing(each -> Objects.requireNonNull(positions.get(each))));
        }
        List<String> names = ordered.stream().map(this::binaryName).toList();
        try (OutputStream file = environment
                .getFiler()
                .createResource(StandardLocation.CLASS_OUTPUT, "", FOLDER + binaryName(sealed), sealed)
                .openOutputStream()) {
            file.write((String.join("\n", names) + "\n").getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new Refusal(
                    ErrorCode.INTERNAL,
                    use,
                    "cannot record the order of the variants of " + sealed.getSimpleName() + ": " + e.getMessage());
        }
        return names;
    }

    private List<String> read(TypeElement sealed) {
        ModuleElement module = environment.getElementUtils().getModuleOf(sealed);
        boolean inModule = module != null && !module.isUnnamed();
        // The output comes first: in an incremental build the class path may hold an older record.
        for (StandardLocation location : List.of(
                StandardLocation.CLASS_OUTPUT, inModule ? StandardLocation.MODULE_PATH : StandardLocation.CLASS_PATH)) {
            String prefix =
                    module != null && location.isModuleOrientedLocation() ? module.getQualifiedName() + "/" : "";
            try (InputStream file = environment
                    .getFiler()
                    .getResource(location, prefix, FOLDER + binaryName(sealed))
                    .openInputStream()) {
                return new String(file.readAllBytes(), StandardCharsets.UTF_8)
                        .lines()
                        .toList();
            } catch (IOException | IllegalArgumentException _) {
                // No record is there, or this compiler cannot look there.
            }
        }
        return List.of();
    }

    private String binaryName(TypeElement type) {
        return environment.getElementUtils().getBinaryName(type).toString();
    }
}
