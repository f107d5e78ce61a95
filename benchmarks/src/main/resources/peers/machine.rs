//! The machine as Rust would have it: enums, slices of code, a vector for the stack and counted scopes.

use std::rc::Rc;

pub enum Instruction {
    Load(i32),
    Push,
    Compute(i32),
    Test(Vec<Instruction>, Vec<Instruction>),
    Extend,
    Search(i32),
    PushScope,
    PopScope,
    Function(Vec<Instruction>, bool),
    Apply,
}
use Instruction::*;

#[derive(Clone)]
enum Value<'a> {
    Int(i32),
    Closure(&'a Instruction, Scope<'a>),
}
use Value::*;

struct Binding<'a>(Value<'a>, Scope<'a>);
type Scope<'a> = Option<Rc<Binding<'a>>>;

enum Item<'a> {
    Operand(Value<'a>),
    Saved(Scope<'a>),
    Return(&'a [Instruction], Scope<'a>),
}
use Item::*;

fn read(rows: &[[i32; 4]], mut at: i32) -> Vec<Instruction> {
    let mut code = Vec::new();
    while at != 0 {
        let [kind, first, second, next] = rows[at as usize];
        code.push(match kind {
            0 => Load(first),
            1 => Push,
            2 => Compute(first),
            3 => Test(read(rows, first), read(rows, second)),
            4 => Extend,
            5 => Search(first),
            6 => PushScope,
            7 => PopScope,
            8 => Function(read(rows, first), second != 0),
            _ => Apply,
        });
        at = next;
    }
    code
}

fn bind<'a>(value: Value<'a>, outer: Scope<'a>) -> Scope<'a> {
    Some(Rc::new(Binding(value, outer)))
}

#[no_mangle]
pub unsafe extern "C" fn prepare(listing: *const [i32; 4], rows: usize, bytes: &mut usize) -> Box<Vec<Instruction>> {
    *bytes = 0;
    Box::new(read(std::slice::from_raw_parts(listing, rows), rows as i32 - 1))
}

#[no_mangle]
pub extern "C" fn run(program: &Vec<Instruction>) -> i64 {
    let (mut value, mut stack, mut scope, mut code) = (Int(0), Vec::new(), None, &program[..]);
    loop {
        let [instruction, rest @ ..] = code else {
            match (stack.pop(), &value) {
                (Some(Return(caller, saved)), _) => (code, scope) = (caller, saved),
                (None, Int(result)) => return *result as i64,
                _ => panic!("stuck"),
            }
            continue;
        };
        code = rest;
        match (instruction, &value) {
            (Load(number), _) => value = Int(*number),
            (Push, _) => stack.push(Operand(value.clone())),
            (Compute(operator), &Int(right)) => {
                let Some(Operand(Int(left))) = stack.pop() else { panic!("stuck") };
                value = Int(match operator {
                    0 => left.wrapping_add(right),
                    1 => left.wrapping_sub(right),
                    _ => left.wrapping_mul(right),
                });
            }
            (Test(if_zero, otherwise), Int(number)) => {
                stack.push(Return(rest, scope.clone()));
                code = if *number == 0 { if_zero } else { otherwise };
            }
            (Extend, _) => scope = bind(value.clone(), scope),
            (Search(depth), _) => {
                let innermost = scope.as_deref().unwrap();
                value = (0..*depth).fold(innermost, |binding, _| binding.1.as_deref().unwrap()).0.clone();
            }
            (PushScope, _) => stack.push(Saved(scope.clone())),
            (PopScope, _) => {
                let Some(Saved(saved)) = stack.pop() else { panic!("stuck") };
                scope = saved;
            }
            (Function(..), _) => value = Closure(instruction, scope.clone()),
            (Apply, Closure(Function(body, recursive), captured)) => {
                let Some(Operand(argument)) = stack.pop() else { panic!("stuck") };
                let outer = if *recursive { bind(value.clone(), captured.clone()) } else { captured.clone() };
                stack.push(Return(rest, std::mem::replace(&mut scope, bind(argument, outer))));
                code = body;
            }
            _ => panic!("stuck"),
        }
    }
}
