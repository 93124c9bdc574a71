//! The crate's face to JavaScript: one file of calls a subject, and the plumbing they share.

/// Exports calls under their JavaScript names and declares them to TypeScript. Calls `in Engine`
/// are the package's public API; calls `in Internal` serve the page alone. Arguments in square
/// brackets are optional. The expression after `=` may use `?`.
macro_rules! calls {
    (in $face:ident; $(
        $(#[doc = $doc:literal])*
        $name:ident($($argument:ident: $type:ty),* $(, [$($optional:ident: $optional_type:ty),*])?)
            -> $answer:ty = $body:expr;
    )*) => {$(
        const _: () = {
            use wasm_bindgen::prelude::*;

            #[wasm_bindgen(typescript_custom_section)]
            const DECLARATION: &str = concat!(
                "export interface ", stringify!($face), " {\n  /**", $($doc,)* " */\n  ",
                stringify!($name), "(",
                $(stringify!($argument), ": ", stringify!($type), ", ",)*
                $($(stringify!($optional), "?: ", stringify!($optional_type), ", ",)*)?
                "): ", stringify!($answer), ";\n}"
            );

            #[allow(non_snake_case, reason = "named as JavaScript sees it")]
            #[wasm_bindgen(js_namespace = $face, skip_typescript)]
            pub fn $name(
                $($argument: JsValue,)* $($($optional: JsValue,)*)?
            ) -> std::result::Result<JsValue, JsValue> {
                $crate::wasm::answer::answer(|| -> $crate::Result<$answer> {
                    $(let $argument: $type =
                        $crate::wasm::argument::required(stringify!($argument), &$argument)?;)*
                    $($(let $optional: Option<$optional_type> =
                        $crate::wasm::argument::optional(stringify!($optional), &$optional)?;)*)?
                    let answer = $body;
                    Ok(answer)
                })
            }
        };
    )*};
}

mod answer;
mod argument;
mod clock;
mod given;
mod lists;
mod range;

mod bijection;
mod composition;
mod count;
mod feasible;
mod film;
mod lattice;
mod partition;
mod program;
mod rules;
mod sample;
mod series;
mod shape;
mod table;

pub(crate) use answer::serialize_bigint;
