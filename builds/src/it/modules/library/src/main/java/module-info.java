module example.library {
    requires transitive dev.inlay.runtime;

    exports example.library;
}
