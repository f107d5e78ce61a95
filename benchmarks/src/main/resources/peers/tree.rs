//! A persistent tree with counted references. Readers get a depth-first copy.

use std::cmp::Ordering::*;
use std::rc::Rc;
use Color::*;

#[derive(Clone, Copy, PartialEq)]
enum Color {
    Red,
    Black,
}

struct Node(Color, i64, Tree, Tree);
type Tree = Option<Rc<Node>>;

pub struct Input(&'static [i64], Tree);

fn node(color: Color, value: i64, left: Tree, right: Tree) -> Tree {
    Some(Rc::new(Node(color, value, left, right)))
}

fn rotated([x, y, z]: [&i64; 3], [a, b, c, d]: [&Tree; 4]) -> Tree {
    node(Red, *y, node(Black, *x, a.clone(), b.clone()), node(Black, *z, c.clone(), d.clone()))
}

fn grown_left(color: Color, z: i64, left: Tree, d: &Tree) -> Tree {
    if let (Black, Some(Node(Red, v, l, r))) = (color, left.as_deref()) {
        if let Some(Node(Red, x, a, b)) = l.as_deref() {
            return rotated([x, v, &z], [a, b, r, d]);
        }
        if let Some(Node(Red, y, b, c)) = r.as_deref() {
            return rotated([v, y, &z], [l, b, c, d]);
        }
    }
    node(color, z, left, d.clone())
}

fn grown_right(color: Color, x: i64, a: &Tree, right: Tree) -> Tree {
    if let (Black, Some(Node(Red, v, l, r))) = (color, right.as_deref()) {
        if let Some(Node(Red, y, b, c)) = l.as_deref() {
            return rotated([&x, y, v], [a, b, c, r]);
        }
        if let Some(Node(Red, z, c, d)) = r.as_deref() {
            return rotated([&x, v, z], [a, l, c, d]);
        }
    }
    node(color, x, a.clone(), right)
}

fn add(tree: &Tree, key: i64) -> Tree {
    let Some(Node(color, value, left, right)) = tree.as_deref() else {
        return node(Red, key, None, None);
    };
    match key.cmp(value) {
        Less => grown_left(*color, *value, add(left, key), right),
        Greater => grown_right(*color, *value, left, add(right, key)),
        Equal => tree.clone(),
    }
}

fn build(keys: &[i64]) -> Tree {
    keys.iter().fold(None, |tree, &key| {
        let mut grown = add(&tree, key);
        if let Some(root) = grown.as_mut().and_then(Rc::get_mut) {
            root.0 = Black;
        }
        grown
    })
}

fn copy(tree: &Tree) -> Tree {
    tree.as_deref().and_then(|Node(color, value, left, right)| node(*color, *value, copy(left), copy(right)))
}

fn total(tree: &Tree) -> i64 {
    tree.as_deref().map_or(0, |n| n.1.wrapping_add(total(&n.2)).wrapping_add(total(&n.3)))
}

fn contains(mut tree: &Tree, key: i64) -> bool {
    while let Some(Node(_, value, left, right)) = tree.as_deref() {
        if key == *value {
            return true;
        }
        tree = if key < *value { left } else { right };
    }
    false
}

#[no_mangle]
pub unsafe extern "C" fn prepare(input: *const i64, size: usize, bytes: &mut usize) -> Box<Input> {
    let keys = std::slice::from_raw_parts(input, size);
    *bytes = size * (size_of::<Node>() + 2 * size_of::<usize>());
    Box::new(Input(keys, copy(&build(keys))))
}

#[no_mangle]
pub extern "C" fn insert(input: &Input) -> i64 {
    total(&build(input.0))
}

#[no_mangle]
pub extern "C" fn lookup(input: &Input) -> usize {
    input.0.iter().filter(|&&key| contains(&input.1, key)).count()
}

#[no_mangle]
pub extern "C" fn sum(input: &Input) -> i64 {
    total(&input.1)
}
