//! Writes the JavaScript bindings of a wasm file. As a workspace member, it shares `Cargo.lock`
//! with the crate, which keeps the two halves of wasm-bindgen at one version.

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [input, output] = arguments.as_slice() else {
        return Err("usage: bindgen-helper INPUT.wasm OUTPUT_FOLDER".into());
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
    Ok(())
}
