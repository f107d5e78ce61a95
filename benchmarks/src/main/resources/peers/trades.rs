//! A vector of structs.

pub struct Trade {
    pub id: i64,
    pub time: i64,
    price: i32,
    quantity: i16,
    is_purchase: bool,
}

fn trade(&seed: &i64) -> Trade {
    let (price, quantity) = (seed as u16 as i32, (seed >> 16 & 0x3fff) as i16);
    Trade { id: seed, time: (seed as u64 >> 3) as i64, price, quantity, is_purchase: seed < 0 }
}

#[no_mangle]
pub unsafe extern "C" fn prepare(seeds: *const i64, size: usize, bytes: &mut usize) -> Box<Vec<Trade>> {
    *bytes = size * size_of::<Trade>();
    Box::new(std::slice::from_raw_parts(seeds, size).iter().map(trade).collect())
}

#[no_mangle]
pub extern "C" fn bought(trades: &Vec<Trade>) -> i64 {
    trades.iter().map(|t| t.is_purchase as i64 * t.price as i64 * t.quantity as i64).sum()
}
