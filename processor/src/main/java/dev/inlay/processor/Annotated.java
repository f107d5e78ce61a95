package dev.inlay.processor;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.kernel.Kernel;
import dev.inlay.processor.matcher.Matcher;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one of the user's types asks for.
 *
 * @param isLayout whether it declares a layout, which is read when it is first needed, by this type or by another
 * @param library the native library that it is to be part of
 */
record Annotated(
        ClassName name,
        Origin origin,
        boolean isLayout,
        @Nullable Matcher matcher,
        List<Kernel> kernels,
        @Nullable String library) {}
