package dev.inlay.runtime.internal.file;

import dev.inlay.runtime.Heap;
import dev.inlay.runtime.MalformedValueException;
import dev.inlay.runtime.internal.Heaps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;

/**
 * Saves and opens the values of one layout, or its arrays. Whatever it saves it has verified, so every file that it writes
 * opens; and the bytes depend on the value alone, not on its heap, its sharing or its unused bits.
 *
 * @param <T> the class of the handles or of the arrays
 */
public final class Filer<T> {
    /** The longest array that every JVM can make. */
    private static final int LONGEST = Integer.MAX_VALUE - 8;

    private final Root<T> root;
    private final Label label;

    Filer(Root<T> root, Label label) {
        this.root = root;
        this.label = label;
    }

    /** Replaces a file with one that holds the value, or leaves it as it was. */
    public void save(T value, Path path) throws IOException {
        try (Draft draft = new Draft(Objects.requireNonNull(path, "path"), label.heapStart());
                Heap heap = Heaps.backedBy(draft::extend)) {
            long offset = root.copy(value, heap);
            ByteBuffer front = ByteBuffer.allocate(label.heapStart());
            label.write(front, heap.segment(), offset, root.length(value));
            draft.commit(front.flip(), heap.used());
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    /** The bytes that {@link #save} would write. */
    public byte[] toBytes(T value) {
        requireFitsArray(root.byteSize(root.length(value)));
        try (Heap heap = Heap.create()) {
            long offset = root.copy(value, heap);
            requireFitsArray(heap.used());
            byte[] file = new byte[label.heapStart() + (int) heap.used()];
            label.write(ByteBuffer.wrap(file), heap.segment(), offset, root.length(value));
            MemorySegment.copy(heap.segment(), ValueLayout.JAVA_BYTE, 0, file, label.heapStart(), (int) heap.used());
            return file;
        }
    }

    private void requireFitsArray(long heapSize) {
        if (heapSize > LONGEST - label.heapStart()) {
            throw new IllegalStateException(heapSize + " bytes do not fit a byte array: use save");
        }
    }

    /** Maps a file, and verifies all of it. */
    public T open(Path path) throws IOException {
        return open(path, false);
    }

    /** Maps a file, and checks only its header. */
    public T openTrusted(Path path) throws IOException {
        return open(path, true);
    }

    @SuppressWarnings("MustBeClosedChecker") // The heap owns the arena, if it is handed out.
    private T open(Path path, boolean isTrusted) throws IOException {
        // Opening a pipe would wait for a writer.
        if (!Files.readAttributes(Objects.requireNonNull(path, "path"), BasicFileAttributes.class)
                .isRegularFile()) {
            throw new FileSystemException(path.toString(), null, "not a regular file");
        }
        Source source = new Source("the file " + path);
        Arena arena = Arena.ofShared();
        boolean isInUse = false;
        try {
            MemorySegment file;
            try (FileChannel channel = FileChannel.open(path)) {
                file = channel.map(FileChannel.MapMode.READ_ONLY, 0, channel.size(), arena);
            }
            Header header = header(file, source);
            Heap heap = Heaps.owning(file.asSlice(header.heapStart()), arena);
            T value = isTrusted ? root.at(heap, header.root(), header.length()) : verified(header, heap, source);
            isInUse = root.needsHeap();
            return value;
        } finally {
            if (!isInUse) {
                arena.close();
            }
        }
    }

    /** Copies the bytes of a file, and verifies them. */
    public T fromBytes(byte[] bytes) {
        MemorySegment file = MemorySegment.ofArray(Objects.requireNonNull(bytes, "bytes"));
        Header header = header(file, Source.BYTES);
        return verified(header, Heaps.copyOf(file.asSlice(header.heapStart())), Source.BYTES);
    }

    private Header header(MemorySegment file, Source source) {
        Header header = Header.read(file, source);
        label.check(header, file, source);
        if (root.byteSize(header.length()) != header.heapSize() - header.root()) {
            throw source.damaged("its length, " + header.length() + ", does not agree with its size");
        }
        return header;
    }

    private T verified(Header header, Heap heap, Source source) {
        if (Header.checksum(heap.segment()) != header.heapChecksum()) {
            throw source.damaged("the checksum of its data is wrong");
        }
        T value = root.at(heap, header.root(), header.length());
        try {
            root.verify(value);
            return value;
        } catch (MalformedValueException cause) {
            MalformedValueException damaged = source.damaged(String.valueOf(cause.getMessage()));
            damaged.initCause(cause);
            throw damaged;
        }
    }
}
