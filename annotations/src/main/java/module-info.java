/** The annotations that Inlay's processor reads. A module needs them only to compile: {@code requires static}. */
module dev.inlay.annotations {
    exports dev.inlay.annotations;
}
