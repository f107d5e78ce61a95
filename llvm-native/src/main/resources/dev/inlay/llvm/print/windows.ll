; The lowest address of this thread's stack and the one past its highest: DeallocationStack and StackBase in the thread's
; environment block, to which the segment gs leads.
define internal { i64, i64 } @inlay.stack.bounds(i64 %here) #0 {
  %end = load i64, ptr addrspace(256) inttoptr (i64 u0x1478 to ptr addrspace(256)), align 8
  %top = load i64, ptr addrspace(256) inttoptr (i64 8 to ptr addrspace(256)), align 8
  %half = insertvalue { i64, i64 } zeroinitializer, i64 %end, 0
  %bounds = insertvalue { i64, i64 } %half, i64 %top, 1
  ret { i64, i64 } %bounds
}

; Code for Windows expects two things of the C library: this mark that it uses floating point, and a function that
; touches each page of a frame of rax bytes, from the top, and changes no register.
$_fltused = comdat any
@_fltused = weak_odr global i32 0, comdat, align 4

module asm ".text"
module asm "__chkstk:"
module asm "  pushq %rax"
module asm "  pushq %rcx"
module asm "  leaq 24(%rsp), %rcx"
module asm "1:"
module asm "  subq $4096, %rcx"
module asm "  testb %al, (%rcx)"
module asm "  subq $4096, %rax"
module asm "  ja 1b"
module asm "  popq %rcx"
module asm "  popq %rax"
module asm "  retq"
