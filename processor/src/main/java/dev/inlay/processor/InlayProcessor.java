package dev.inlay.processor;

import com.google.auto.service.AutoService;
import com.palantir.javapoet.JavaFile;
import dev.inlay.annotations.Kernel;
import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Match;
import dev.inlay.annotations.NativeLibrary;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Problem;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.front.Annotation;
import dev.inlay.processor.front.Deferred;
import dev.inlay.processor.front.Front;
import dev.inlay.processor.front.kernel.KernelReader;
import dev.inlay.processor.front.matcher.MatcherReader;
import dev.inlay.processor.java.JavaText;
import dev.inlay.processor.spi.Outputs;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.FilerException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.StandardLocation;

/**
 * Runs the pipeline on each annotated type. A type that names one which does not exist yet waits for a later round; a
 * type with an error gives no file, and does not stop the others.
 */
@AutoService(Processor.class)
public final class InlayProcessor extends AbstractProcessor {
    /** Names and not elements, as those do not outlive their round; sorted, so that the order of files does not matter. */
    private final SortedSet<String> waiting = new TreeSet<>();

    private Front front;
    private NativeLibraries libraries;
    private Report report;

    /** The compiler calls this. */
    @SuppressWarnings("NullAway.Init")
    public InlayProcessor() {}

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
        super.init(environment);
        front = new Front(environment);
        libraries = new NativeLibraries(environment.getOptions());
        report = new Report(environment.getOptions());
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
        return Set.of(Layout.class.getPackageName() + ".*");
    }

    @Override
    public Set<String> getSupportedOptions() {
        Set<String> options = new TreeSet<>(NativeLibraries.OPTIONS);
        options.add(Report.OPTION);
        return options;
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    @SuppressWarnings("DoNotClaimAnnotations") // Unclaimed, they would be a warning under -Xlint:processing.
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        front.newRound();
        ElementFilter.typesIn(round.getElementsAnnotatedWithAny(
                        Set.of(Layout.class, Match.class, Kernel.class, Kernel.List.class, NativeLibrary.class)))
                .forEach(type -> waiting.add(type.getQualifiedName().toString()));
        if (round.processingOver() && round.errorRaised()) {
            return true;
        }
        Pipeline pipeline = new Pipeline(front.declarations(), libraries, report);
        waiting.removeIf(name -> compile(pipeline, name, round.processingOver()));
        if (round.processingOver()) {
            libraries.link(new CompilerOutputs()).forEach(front::report);
            report.write(new CompilerOutputs()).ifPresent(front::report);
        }
        return true;
    }

    /** Whether the type is done with, for better or worse. */
    private boolean compile(Pipeline pipeline, String name, boolean lastChance) {
        TypeElement type = processingEnv.getElementUtils().getTypeElement(name);
        Origin origin = front.origin(type);
        try {
            KernelReader kernels = new KernelReader(front);
            for (JavaFile file : pipeline.compile(read(type, origin, kernels))) {
                write(
                        file,
                        origin,
                        Stream.concat(Stream.of(type), kernels.classesRead().stream())
                                .distinct()
                                .toArray(Element[]::new));
            }
        } catch (Deferred deferred) {
            if (!lastChance) {
                return false;
            }
            front.report(
                    new Problem(ErrorCode.UNSUPPORTED_TYPE, deferred.origin(), String.valueOf(deferred.getMessage())));
        } catch (Refusal refusal) {
            refusal.problems().forEach(front::report);
        } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError fault) {
            front.report(Problem.crash(origin, fault));
        }
        return true;
    }

    private Annotated read(TypeElement type, Origin origin, KernelReader kernels) {
        boolean isMatcher = Annotation.find(type, Match.class, origin).isPresent();
        boolean isKernel = Annotation.find(type, Kernel.class, origin).isPresent();
        return new Annotated(
                front.nameOf(type),
                origin,
                Annotation.find(type, Layout.class, origin).isPresent(),
                isMatcher ? new MatcherReader(front).read(type) : null,
                isKernel ? kernels.read(type) : List.of(),
                libraryOf(type).orElse(null));
    }

    private Optional<String> libraryOf(TypeElement type) {
        return Annotation.find(type, NativeLibrary.class, front.origin(type))
                .map(found -> found.get("value", String.class));
    }

    /** Gradle recompiles incrementally only where each file has one source, so a kernel that needs more must say so. */
    private void write(JavaFile file, Origin origin, Element... sources) {
        String simpleName = file.typeSpec().name();
        String name = file.packageName().isEmpty() ? simpleName : file.packageName() + "." + simpleName;
        try (Writer writer =
                processingEnv.getFiler().createSourceFile(name, sources).openWriter()) {
            writer.write(JavaText.source(file));
        } catch (FilerException _) {
            throw new Refusal(
                    ErrorCode.BAD_NAME,
                    origin,
                    "the class " + name
                            + " is to be generated for this type, but exists already; rename one of the two, or give @Layout or @Kernel another name = \"...\"");
        } catch (IOException failure) {
            throw new Refusal(ErrorCode.INTERNAL, origin, "cannot write " + name + ": " + failure.getMessage());
        }
    }

    private final class CompilerOutputs implements Outputs {
        @Override
        public Folder classes() {
            return new FilerFolder(processingEnv.getFiler(), StandardLocation.CLASS_OUTPUT);
        }

        @Override
        public Folder sources() {
            return new FilerFolder(processingEnv.getFiler(), StandardLocation.SOURCE_OUTPUT);
        }

        @Override
        public boolean isMember(String canonicalName, String library) {
            TypeElement type = processingEnv.getElementUtils().getTypeElement(canonicalName);
            return type != null && libraryOf(type).equals(Optional.of(library));
        }
    }
}
