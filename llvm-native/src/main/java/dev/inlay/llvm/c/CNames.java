package dev.inlay.llvm.c;

import java.util.Collection;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Makes distinct identifiers that are safe in C and C++, also after any standard header. */
public final class CNames {
    private static final Set<String> RESERVED = Set.of("""
            alignas alignof and and_eq asm auto bitand bitor bool break case catch char class co_await co_return
            co_yield compl concept const const_cast consteval constexpr constinit continue decltype default delete do
            double dynamic_cast else enum explicit export extern false float for friend goto if inline int long mutable
            namespace new noexcept not not_eq nullptr operator or or_eq private protected public register
            reinterpret_cast requires restrict return short signed sizeof static static_assert static_cast struct switch
            template this thread_local throw true try typedef typeid typename typeof typeof_unqual union unsigned using
            virtual void volatile while xor xor_eq
            complex errno imaginary math_errhandling noreturn stderr stdin stdout
            far i386 interface linux near small unix
            """.split("\\s+"));

    /** Names of types, our own names, and the shapes that macros have: {@code EOF}, {@code PRId64}, {@code st_mtime}. */
    private static final Pattern RISKY = Pattern.compile(
            "\\w*_t|inlay_(heap|status|wide)\\w*[^_]|(PRI|SCN|L_|P_|s[ait]_)\\w*[^_]|[A-Z]([A-Z\\d_]*[A-Z\\d])?");

    /** The name of a function starts with that of its library, so it can meet only these. */
    private static final Pattern IN_EVERY_HEADER = Pattern.compile("inlay_heap_(init|wrap)|INLAY_\\w*[^_]");

    private final Set<String> taken;
    private final Pattern avoided;

    private CNames(Collection<String> taken, Pattern avoided) {
        this.taken = new HashSet<>(taken);
        this.avoided = avoided;
    }

    /** For the functions of a library that has some already. */
    public static CNames ofFunctions(Collection<String> taken) {
        return new CNames(taken, IN_EVERY_HEADER);
    }

    /** For the parameters of one function. */
    static CNames ofParameters() {
        return new CNames(List.of("heap", "result"), RISKY);
    }

    /** The name in ASCII, with as many underscores after it as make it free. */
    String take(String wanted) {
        String name = ascii(wanted);
        if (!Character.isLetter(name.charAt(0))) {
            name = "v" + name;
        }
        while (RESERVED.contains(name) || avoided.matcher(name).matches() || !taken.add(name)) {
            name += "_";
        }
        return name;
    }

    /** Letters, digits and underscores: any other ASCII becomes an underscore, and {@code é} becomes {@code u00e9}. */
    public static String ascii(String text) {
        StringBuilder ascii = new StringBuilder();
        text.chars().forEach(c -> {
            if (c >= 0x80) {
                ascii.append('u').append(HexFormat.of().toHexDigits((char) c));
            } else {
                ascii.append(Character.isLetterOrDigit(c) ? (char) c : '_');
            }
        });
        return ascii.toString();
    }
}
