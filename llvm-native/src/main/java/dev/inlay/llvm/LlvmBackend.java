package dev.inlay.llvm;

import com.google.auto.service.AutoService;
import dev.inlay.llvm.print.ModulePrinter;
import dev.inlay.llvm.tool.Job;
import dev.inlay.llvm.tool.ToolFailure;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.ir.NativeUnit;
import dev.inlay.processor.spi.Library;
import dev.inlay.processor.spi.NativeBackend;
import dev.inlay.processor.spi.Outputs;
import java.io.IOException;
import java.util.Map;

/** Compiles native libraries with the LLVM that Bytedeco packs in jars. */
@AutoService(NativeBackend.class)
public final class LlvmBackend implements NativeBackend {
    private static final int FINGERPRINT_DIGITS = 20;

    @Override
    public String fingerprint(NativeUnit unit) {
        return fingerprint(new ModulePrinter(unit));
    }

    static String fingerprint(ModulePrinter unit) {
        return Digest.of(unit.essence()).substring(0, FINGERPRINT_DIGITS);
    }

    @Override
    public void build(Library library, Map<String, String> options, Outputs outputs) {
        Settings settings = Settings.of(options, library.origin());
        try (Job job = new Job()) {
            new LibraryBuild(library, settings, outputs, job).run();
        } catch (ToolFailure failure) {
            throw failed(library, failure.getMessage());
        } catch (IOException failure) {
            throw failed(library, failure.toString());
        }
    }

    static Refusal failed(Library library, String reason) {
        return new Refusal(
                ErrorCode.NATIVE_BUILD,
                library.origin(),
                "the native library " + library.name() + " cannot be built: " + reason);
    }
}
