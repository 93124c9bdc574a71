//! Statements about the API that hold if they compile.

use std::fmt::Debug;
use std::panic::{RefUnwindSafe, UnwindSafe};

/// What the compiler derives for plain data, and a new private field can take away.
pub trait Auto: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe {}
impl<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe> Auto for T {}

pub trait Data: Debug + Clone + PartialEq + Auto {}
impl<T: Debug + Clone + PartialEq + Auto> Data for T {}

macro_rules! implements {
    ($type:ty: $($bound:path),+ $(,)?) => {
        const _: fn() = || {
            fn check<T>() where $(T: $bound),+ {}
            check::<$type>();
        };
    };
}

/// A struct that callers can write out: it has these fields and no other.
macro_rules! literal {
    ($($name:ident)::+ { $($field:ident: $type:ty),+ $(,)? }) => {
        const _: fn($($type),+) -> $($name)::+ = |$($field),+| $($name)::+ { $($field),+ };
    };
}

/// A struct that may gain fields.
macro_rules! readable {
    ($($name:ident)::+ { $($field:ident: $type:ty),+ $(,)? }) => {
        const _: fn($($name)::+) -> ($($type,)+) = |it| ($(it.$field,)+);
    };
}

/// An enum that may gain variants. Those that it has gain no field.
macro_rules! variants {
    ($name:path {
        $($variant:ident $(($inner:ty))? $({ $($field:ident: $type:ty),+ })?),+ $(,)?
    }) => {
        const _: () = {
            type Enum = $name;
            $(const _: fn($($inner)? $($($type),+)?) -> Enum =
                variants!(@make $variant $(($inner))? $({ $($field),+ })?);)+
        };
    };
    (@make $variant:ident) => { || Enum::$variant };
    (@make $variant:ident ($inner:ty)) => { Enum::$variant };
    (@make $variant:ident { $($field:ident),+ }) => { |$($field),+| Enum::$variant { $($field),+ } };
}

/// An enum that callers can match without a wildcard: it has these variants and no other.
macro_rules! exhaustive {
    ($name:path { $($variant:ident $({ $($fields:tt)+ })?),+ $(,)? }) => {
        variants!($name { $($variant $({ $($fields)+ })?),+ });
        const _: fn($name) = |it| {
            type Enum = $name;
            match it {
                $(Enum::$variant { .. } => {})+
            }
        };
    };
}

/// A function with `impl Trait` in its signature, which no function pointer can hold.
macro_rules! generic {
    ($($name:ident)::+ ($($argument:ident: $type:ty),*) -> $answer:ty) => {
        const _: () = {
            fn _call($($argument: $type),*) -> $answer {
                $($name)::+($($argument),*)
            }
        };
    };
}
