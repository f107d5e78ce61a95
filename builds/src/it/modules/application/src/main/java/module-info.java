module example.application {
    requires static dev.inlay.annotations;
    requires example.library;
}
