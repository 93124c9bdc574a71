//! Writes the JavaScript bindings of a wasm file. As a workspace member, it shares `Cargo.lock`
//! with the crate, which keeps the two halves of wasm-bindgen at one version. With `--pack` it
//! also writes the wasm gzipped by Zopfli, which is slow and saves 5%.

use std::fs::{File, read};
use std::num::NonZero;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [input, output, flags @ ..] = arguments.as_slice() else {
        return Err("usage: bindgen-helper INPUT.wasm OUTPUT_FOLDER [--pack]".into());
    };
    wasm_bindgen_cli_support::Bindgen::new()
        .input_path(input)
        .out_name("bindings")
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .remove_name_section(std::env::var_os("KEEP_WASM_NAMES").is_none())
        .remove_producers_section(true)
        .generate(output)?;
    if flags == ["--pack"] {
        let wasm = read(format!("{output}/bindings_bg.wasm"))?;
        let packed = File::create(format!("{output}/bindings_bg.wasm.gz"))?;
        let iteration_count = NonZero::<u64>::MIN.saturating_add(2);
        let options = zopfli::Options { iteration_count, ..Default::default() };
        zopfli::compress(options, zopfli::Format::Gzip, &wasm[..], packed)?;
    }
    Ok(())
}
