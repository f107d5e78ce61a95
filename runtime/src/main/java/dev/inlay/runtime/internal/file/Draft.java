package dev.inlay.runtime.internal.file;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that takes the place of another all at once, or not at all. It is written beside that one under a name of its
 * own, forced to the disk and renamed. Closing it before {@link #commit} deletes it.
 *
 * <p>The heap is built in the mapped file, so saving needs no memory for a second copy.
 */
final class Draft implements AutoCloseable {
    private static final int LEAST_STEP = 1 << 16;
    private static final int GREATEST_STEP = 1 << 26;

    private final Path target;
    private final Path path;
    private final FileChannel channel;
    private final long heapStart;

    /** Those of the file that is replaced; null if there is none, or the system has no such thing. */
    private final @Nullable Set<PosixFilePermission> permissions;

    private MemorySegment heap = MemorySegment.NULL;
    private @Nullable Arena mapping;

    Draft(Path wanted, long heapStart) throws IOException {
        boolean exists = Files.exists(wanted);
        // A link stays a link, and what it leads to is replaced.
        target = exists ? wanted.toRealPath() : wanted.toAbsolutePath();
        if (exists && !Files.isRegularFile(target)) {
            throw new FileSystemException(wanted.toString(), null, "not a regular file");
        }
        PosixFileAttributeView posix = Files.getFileAttributeView(target, PosixFileAttributeView.class);
        permissions = exists && posix != null ? posix.readAttributes().permissions() : null;
        path = target.resolveSibling(".inlay-"
                + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong()) + ".tmp");
        channel = permissions == null
                ? FileChannel.open(path, CREATE_NEW, READ, WRITE)
                : FileChannel.open(
                        path, Set.of(CREATE_NEW, READ, WRITE), PosixFilePermissions.asFileAttribute(permissions));
        this.heapStart = heapStart;
    }

    /** The heap's bytes, now at least {@code size} of them. What this gave before is unmapped. */
    MemorySegment extend(long size) {
        long old = heap.byteSize();
        long next = Math.max(size, old + Math.clamp(old, LEAST_STEP, GREATEST_STEP));
        try {
            // A full disk is an IOException for a write, but an InternalError for a store into a hole of a mapped file.
            ByteBuffer zeros = ByteBuffer.allocate(LEAST_STEP);
            for (long at = old; at < next; at += LEAST_STEP) {
                write(zeros.clear().limit((int) Math.min(LEAST_STEP, next - at)), heapStart + at);
            }
            map(next);
            return heap;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @SuppressWarnings("MustBeClosedChecker") // The draft holds the arena, and unmap closes it.
    private void map(long size) throws IOException {
        unmap();
        mapping = Arena.ofConfined();
        heap = channel.map(FileChannel.MapMode.READ_WRITE, heapStart, size, mapping);
    }

    private void unmap() {
        if (mapping != null) {
            mapping.close();
            mapping = null;
        }
    }

    private void write(ByteBuffer bytes, long start) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes, start + bytes.position());
        }
    }

    /** Puts {@code front} before a heap of this size, and the whole in place of the target. */
    void commit(ByteBuffer front, long heapSize) throws IOException {
        heap.asSlice(0, heapSize).force();
        unmap();
        channel.truncate(heapStart + heapSize);
        write(front, 0);
        if (permissions != null) {
            // Creating the file has taken away those that the umask forbids.
            Files.setPosixFilePermissions(path, permissions);
        }
        channel.force(true);
        channel.close();
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
        force(target.resolveSibling(""));
    }

    /** Makes the new name durable, where a folder can be opened: on Windows it cannot. */
    private static void force(Path folder) throws IOException {
        FileChannel opened;
        try {
            opened = FileChannel.open(folder, READ);
        } catch (IOException cannot) {
            return;
        }
        try (opened) {
            opened.force(true);
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            unmap();
        } finally {
            Files.deleteIfExists(path);
        }
    }
}
