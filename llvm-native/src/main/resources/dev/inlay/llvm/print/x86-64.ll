; The vector versions are for x86-64-v3, which has AVX2.
attributes #1 = { nounwind uwtable "no-builtins" "disable-tail-calls"="true" "target-cpu"="x86-64-v3" }

define internal i1 @inlay.has.vectors() #0 {
  %level = load atomic i32, ptr @inlay.level monotonic, align 4
  %is.known = icmp ne i32 %level, 0
  br i1 %is.known, label %known, label %ask, !prof !8
known:
  %has = icmp eq i32 %level, 2
  ret i1 %has
ask:
  %is.v3 = call i1 @inlay.is.v3()
  %found = select i1 %is.v3, i32 2, i32 1
  store atomic i32 %found, ptr @inlay.level monotonic, align 4
  ret i1 %is.v3
}

; Whether register eax, ebx, ecx or edx (0 to 3) has all the bits of a mask after cpuid of a leaf.
define internal i1 @inlay.cpuid.has(i32 %leaf, i32 %register, i32 %mask) #0 {
  %all = call { i32, i32, i32, i32 } asm "cpuid", "={ax},={bx},={cx},={dx},0,2"(i32 %leaf, i32 0)
  %slot = alloca { i32, i32, i32, i32 }, align 4
  store { i32, i32, i32, i32 } %all, ptr %slot, align 4
  %at = getelementptr inbounds i32, ptr %slot, i32 %register
  %bits = load i32, ptr %at, align 4
  %found = and i32 %bits, %mask
  %has = icmp eq i32 %found, %mask
  ret i1 %has
}

define internal i1 @inlay.is.v3() cold noinline #0 {
  ; SSE3, SSSE3, FMA, CMPXCHG16B, SSE4.1, SSE4.2, MOVBE, POPCNT, XSAVE, OSXSAVE, AVX and F16C. With XSAVE there is a
  ; leaf 13, and so a leaf 7.
  %has.avx = call i1 @inlay.cpuid.has(i32 1, i32 2, i32 u0x3CD83201)
  br i1 %has.avx, label %more, label %no
no:
  ret i1 false
more:
  ; BMI1, AVX2 and BMI2; LAHF and LZCNT; and that the system saves the registers of SSE and AVX.
  %has.avx2 = call i1 @inlay.cpuid.has(i32 7, i32 1, i32 u0x128)
  %has.lzcnt = call i1 @inlay.cpuid.has(i32 u0x80000001, i32 2, i32 u0x21)
  %saved = call i32 asm sideeffect "xgetbv", "={ax},{cx},~{dx}"(i32 0)
  %vectors = and i32 %saved, 6
  %is.saved = icmp eq i32 %vectors, 6
  %has.all = and i1 %has.avx2, %has.lzcnt
  %is.v3 = and i1 %has.all, %is.saved
  ret i1 %is.v3
}
