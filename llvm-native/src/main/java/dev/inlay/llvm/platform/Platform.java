package dev.inlay.llvm.platform;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** An operating system on a processor. All are little-endian, with 64-bit pointers. */
public enum Platform {
    LINUX_X86_64(Os.LINUX, Cpu.X86_64, "x86_64-unknown-linux-gnu"),
    LINUX_AARCH64(Os.LINUX, Cpu.AARCH64, "aarch64-unknown-linux-gnu"),
    LINUX_RISCV64(Os.LINUX, Cpu.RISCV64, "riscv64-unknown-linux-gnu"),
    MACOS_X86_64(Os.MACOS, Cpu.X86_64, "x86_64-apple-macosx11.0.0"),
    MACOS_AARCH64(Os.MACOS, Cpu.AARCH64, "arm64-apple-macosx11.0.0"),
    WINDOWS_X86_64(Os.WINDOWS, Cpu.X86_64, "x86_64-pc-windows-msvc");

    /** An operating system. */
    public enum Os {
        LINUX,
        MACOS,
        WINDOWS
    }

    /** A processor, with LLVM's names for what every one of its kind has. */
    public enum Cpu {
        X86_64("x86-64", "", ""),
        AARCH64("generic", "+neon", ""),
        RISCV64("generic-rv64", "+m,+a,+f,+d,+c", "lp64d");

        private final String model;
        private final String features;
        private final String abi;

        Cpu(String model, String features, String abi) {
            this.model = model;
            this.features = features;
            this.abi = abi;
        }

        public String model() {
            return model;
        }

        public String features() {
            return features;
        }

        /** The calling convention, or nothing where the triple decides it. */
        public String abi() {
            return abi;
        }
    }

    private final Os os;
    private final Cpu cpu;
    private final String triple;

    Platform(Os os, Cpu cpu, String triple) {
        this.os = os;
        this.cpu = cpu;
        this.triple = triple;
    }

    public static Optional<Platform> named(String id) {
        return Arrays.stream(values()).filter(each -> each.id().equals(id)).findFirst();
    }

    /** The {@link #id} that this machine has, or would have if it were a platform. */
    public static String hostId() {
        String os = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String cpu = System.getProperty("os.arch");
        return (os.startsWith("mac") ? "macos" : os.startsWith("windows") ? "windows" : os) + "-"
                + (cpu.equals("amd64") ? "x86_64" : cpu);
    }

    public Os os() {
        return os;
    }

    public Cpu cpu() {
        return cpu;
    }

    public String triple() {
        return triple;
    }

    /** Its name in the option, and that of its folder: {@code linux-x86_64}. */
    public String id() {
        return (os + "-" + cpu).toLowerCase(Locale.ROOT);
    }

    public String libraryFile(String library) {
        return switch (os) {
            case LINUX -> "lib" + library + ".so";
            case MACOS -> "lib" + library + ".dylib";
            case WINDOWS -> library + ".dll";
        };
    }

    /** Whether loops are worth a second version, for vector instructions that only some of its machines have. */
    public boolean hasOptionalVectors() {
        return cpu == Cpu.X86_64;
    }
}
