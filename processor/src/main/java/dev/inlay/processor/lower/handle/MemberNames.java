package dev.inlay.processor.lower.handle;

import dev.inlay.processor.lower.CamelCase;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The names in one generated class. A name that is derived from the user's gets a trailing underscore until it is free.
 * What is reserved does not depend on the layout, so changing a layout renames nothing.
 */
final class MemberNames {
    private static final List<String> KEYWORDS = words("""
            _ abstract assert boolean break byte case catch char class const continue default do double else enum
            extends false final finally float for goto if implements import instanceof int interface long native new
            null package private protected public return short static strictfp super switch synchronized this throw
            throws transient true try void volatile while""");

    private static final List<String> OF_OBJECT =
            words("clone equals finalize getClass hashCode notify notifyAll toString wait");

    private static final List<String> OF_HANDLE = words("""
            BITS BYTES describe pack unpack bits ofBits read write verify heap copyTo footprint array
            save open openTrusted toBytes fromBytes""");

    private final Set<String> taken = new HashSet<>(KEYWORDS);

    private MemberNames() {}

    /** For the methods of a view. */
    static MemberNames ofView() {
        return new MemberNames().without(OF_OBJECT);
    }

    /** For the methods of a handle, which also has those named here. */
    static MemberNames ofHandle(List<String> more) {
        return ofView().without(OF_HANDLE).without(more);
    }

    /** For nested classes, which cannot have these names, nor hide the first word of a qualified name. */
    static MemberNames ofClasses(List<String> reserved, String packageName) {
        return new MemberNames()
                .without(reserved)
                .without(List.of("java", "dev", packageName.split("\\.", -1)[0]));
    }

    String claim(String wanted) {
        String name = wanted;
        while (!taken.add(name)) {
            name += "_";
        }
        return name;
    }

    /** Claims {@code prefix} followed by a name with its first letter in upper case. */
    String claim(String prefix, String name) {
        String first = Character.toString(Character.toUpperCase(name.codePointAt(0)));
        return claim(prefix + first + name.substring(name.offsetByCodePoints(0, 1)));
    }

    /** Claims a name with its first word in lower case. */
    String claimLowered(String name) {
        return claim(CamelCase.lower(name));
    }

    private MemberNames without(List<String> names) {
        taken.addAll(names);
        return this;
    }

    private static List<String> words(String text) {
        return List.of(text.split("\\s+", -1));
    }
}
