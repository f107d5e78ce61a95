/** The annotations that Inlay's processor reads. A module needs them only to compile, and gets them with the runtime. */
module dev.inlay.annotations {
    exports dev.inlay.annotations;
}
