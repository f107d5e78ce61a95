/** Heaps, and what the classes that Inlay generates need at run time. */
module dev.inlay.runtime {
    requires static transitive dev.inlay.annotations;
    requires static org.jspecify;

    exports dev.inlay.runtime;
    exports dev.inlay.runtime.internal;
    exports dev.inlay.runtime.internal.file;
    exports dev.inlay.runtime.internal.walk;
}
