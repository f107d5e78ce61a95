package dev.inlay.processor;

import dev.inlay.processor.spi.Outputs;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.tools.StandardLocation;

/** One of the compiler's output folders. */
record FilerFolder(Filer filer, StandardLocation location) implements Outputs.Folder {
    @Override
    public Optional<byte[]> read(String path) {
        try (InputStream in = filer.getResource(location, "", path).openInputStream()) {
            return Optional.of(in.readAllBytes());
        } catch (IOException _) {
            return Optional.empty();
        }
    }

    @Override
    public void write(String path, byte[] bytes) throws IOException {
        try (OutputStream out = filer.createResource(location, "", path).openOutputStream()) {
            out.write(bytes);
        }
    }
}
