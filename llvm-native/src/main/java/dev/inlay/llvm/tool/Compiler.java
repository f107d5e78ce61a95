package dev.inlay.llvm.tool;

import static org.bytedeco.llvm.global.LLVM.LLVMAssemblyFile;
import static org.bytedeco.llvm.global.LLVM.LLVMCodeGenLevelAggressive;
import static org.bytedeco.llvm.global.LLVM.LLVMObjectFile;
import static org.bytedeco.llvm.global.LLVM.LLVMRelocPIC;
import static org.bytedeco.llvm.global.LLVM.LLVMReturnStatusAction;

import org.bytedeco.javacpp.BytePointer;
import org.bytedeco.llvm.LLVM.LLVMContextRef;
import org.bytedeco.llvm.LLVM.LLVMErrorRef;
import org.bytedeco.llvm.LLVM.LLVMMemoryBufferRef;
import org.bytedeco.llvm.LLVM.LLVMModuleRef;
import org.bytedeco.llvm.LLVM.LLVMPassBuilderOptionsRef;
import org.bytedeco.llvm.LLVM.LLVMTargetMachineOptionsRef;
import org.bytedeco.llvm.LLVM.LLVMTargetMachineRef;
import org.bytedeco.llvm.LLVM.LLVMTargetRef;
import org.bytedeco.llvm.global.LLVM;

/** Turns a module's text into an object file, through LLVM's C API. Only a worker may load this class. */
final class Compiler {
    private final BytePointer error = new BytePointer();
    private final LLVMTargetMachineRef machine;

    Compiler(String triple, String cpu, String features, String abi) throws ToolFailure {
        LLVMTargetRef target = new LLVMTargetRef();
        check(LLVM.LLVMGetTargetFromTriple(new BytePointer(triple), target, error));
        LLVMTargetMachineOptionsRef options = LLVM.LLVMCreateTargetMachineOptions();
        LLVM.LLVMTargetMachineOptionsSetCPU(options, cpu);
        LLVM.LLVMTargetMachineOptionsSetFeatures(options, features);
        LLVM.LLVMTargetMachineOptionsSetABI(options, abi);
        LLVM.LLVMTargetMachineOptionsSetCodeGenOptLevel(options, LLVMCodeGenLevelAggressive);
        LLVM.LLVMTargetMachineOptionsSetRelocMode(options, LLVMRelocPIC);
        machine = LLVM.LLVMCreateTargetMachineWithOptions(target, triple, options);
    }

    /** Loads LLVM, before any thread uses it. */
    static void load() {
        LLVM.LLVMInitializeAllTargetInfos();
        LLVM.LLVMInitializeAllTargets();
        LLVM.LLVMInitializeAllTargetMCs();
        LLVM.LLVMInitializeAllAsmParsers();
        LLVM.LLVMInitializeAllAsmPrinters();
    }

    /** Compiles {@code name.ll} to {@code name.o}, and if asked also to {@code name.opt.ll} and {@code name.s}. */
    void compile(String name, boolean keep) throws ToolFailure {
        LLVMContextRef context = LLVM.LLVMContextCreate();
        LLVMModuleRef module = parse(context, name + ".ll");
        optimise(module);
        if (keep) {
            check(LLVM.LLVMPrintModuleToFile(module, name + ".opt.ll", error));
            // Emitting changes a module, and the object must not depend on what is kept.
            emit(LLVM.LLVMCloneModule(module), name + ".s", LLVMAssemblyFile);
        }
        emit(module, name + ".o", LLVMObjectFile);
        LLVM.LLVMContextDispose(context);
    }

    private LLVMModuleRef parse(LLVMContextRef context, String file) throws ToolFailure {
        LLVMMemoryBufferRef text = new LLVMMemoryBufferRef();
        check(LLVM.LLVMCreateMemoryBufferWithContentsOfFile(new BytePointer(file), text, error));
        LLVMModuleRef module = new LLVMModuleRef();
        check(LLVM.LLVMParseIRInContext(context, text, module, error));
        LLVM.LLVMSetModuleDataLayout(module, LLVM.LLVMCreateTargetDataLayout(machine));
        check(LLVM.LLVMVerifyModule(module, LLVMReturnStatusAction, error));
        return module;
    }

    private void optimise(LLVMModuleRef module) throws ToolFailure {
        LLVMPassBuilderOptionsRef options = LLVM.LLVMCreatePassBuilderOptions();
        LLVM.LLVMPassBuilderOptionsSetLoopVectorization(options, 1);
        LLVM.LLVMPassBuilderOptionsSetSLPVectorization(options, 1);
        LLVMErrorRef failure = LLVM.LLVMRunPasses(module, "default<O3>", machine, options);
        if (failure != null && !failure.isNull()) {
            throw new ToolFailure(LLVM.LLVMGetErrorMessage(failure).getString());
        }
    }

    private void emit(LLVMModuleRef module, String file, int kind) throws ToolFailure {
        check(LLVM.LLVMTargetMachineEmitToFile(machine, module, new BytePointer(file), kind, error));
    }

    private void check(int failed) throws ToolFailure {
        if (failed != 0) {
            throw new ToolFailure(error.getString());
        }
    }
}
