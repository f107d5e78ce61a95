//! The scan over a vector of an enum.

pub enum Op {
    Add { rd: u8, rs1: u8, rs2: u8 },
    Addi { rd: u8, rs1: u8, imm: i16 },
    Sw { base: u8, source: u8, imm: i16 },
    Jal { rd: u8, offset: i32 },
    Other(u32),
}

fn decode(&w: &u32) -> Op {
    let [rd, rs1, rs2] = [7, 15, 20].map(|at| (w >> at & 31) as u8);
    let top = w as i32 >> 20;
    match (w & 0x7f, w >> 12 & 7, w >> 25) {
        (0x33, 0, 0) => Op::Add { rd, rs1, rs2 },
        (0x13, 0, _) => Op::Addi { rd, rs1, imm: top as i16 },
        (0x23, 2, _) => Op::Sw { base: rs1, source: rs2, imm: (top & !31) as i16 | rd as i16 },
        (0x6f, _, _) => Op::Jal { rd, offset: top & !0xff801 | (w & 0xff000 | w >> 9 & 0x800) as i32 },
        _ => Op::Other(w),
    }
}

fn fits(op: &&Op) -> bool {
    match **op {
        Op::Add { rd, rs1, rs2 } => rd == rs1 && rd != 0 && rs2 != 0,
        Op::Addi { rd, rs1, imm: -32..=31 } => rd == rs1 && rd != 0,
        Op::Sw { base: 8..=15, source: 8..=15, imm } => imm & !0x7c == 0,
        Op::Jal { rd: 1, offset: -2048..=2047 } => true,
        _ => false,
    }
}

#[no_mangle]
pub unsafe extern "C" fn prepare(input: *const u32, size: usize, bytes: &mut usize) -> Box<Vec<Op>> {
    *bytes = size * size_of::<Op>();
    Box::new(std::slice::from_raw_parts(input, size).iter().map(decode).collect())
}

#[no_mangle]
pub extern "C" fn count(code: &Vec<Op>) -> usize {
    code.iter().filter(fits).count()
}
