module example.library {
    requires static dev.inlay.annotations;
    requires transitive dev.inlay.runtime;

    exports example.library;
}
