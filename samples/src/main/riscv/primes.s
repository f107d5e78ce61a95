# Prints the primes below 200, by a sieve. RV64IM, for Linux. The sample ships it as primes.elf:
#   riscv64-linux-gnu-as -march=rv64im primes.s -o primes.o
#   riscv64-linux-gnu-ld -s --no-relax primes.o -o primes.elf

        .equ    LIMIT, 200
        .equ    WRITE, 64
        .equ    EXIT, 93

        .text
        .globl  _start
_start: lla     s0, crossed
        li      s1, 2
1:      add     a5, s0, s1
        lbu     a5, 0(a5)
        bnez    a5, 2f
        mv      a0, s1
        jal     print
        mv      a0, s0
        mv      a1, s1
        jal     cross
2:      addi    s1, s1, 1
        slti    a5, s1, LIMIT
        bnez    a5, 1b
        li      a0, 0
        li      a7, EXIT
        ecall

# Marks the multiples of a1 in the table at a0, from its square on.
cross:  mul     a2, a1, a1
        li      a3, LIMIT
        li      a4, 1
        j       2f
1:      add     a5, a0, a2
        sb      a4, 0(a5)
        add     a2, a2, a1
2:      bltu    a2, a3, 1b
        ret

# Writes a0 in decimal on a line of its own. The digits are put on the stack from the last to the first.
print:  addi    sp, sp, -48
        sd      ra, 40(sp)
        sd      s0, 32(sp)
        addi    s0, sp, 32
        addi    a1, s0, -1
        li      a3, 10
        sb      a3, 0(a1)
1:      remuw   a4, a0, a3
        divuw   a0, a0, a3
        ori     a4, a4, '0'
        addi    a1, a1, -1
        sb      a4, 0(a1)
        bnez    a0, 1b
        sub     a2, s0, a1
        li      a0, 1
        li      a7, WRITE
        ecall
        ld      s0, 32(sp)
        ld      ra, 40(sp)
        addi    sp, sp, 48
        ret

        .bss
crossed:
        .zero   LIMIT
